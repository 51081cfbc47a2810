// VerCors's spellings give no more than ours do.
final class Link {
    int value;
    //@ resource cell() = Perm(value, 1);
    //@ requires Perm(cell(), 1\2);
    void write() {
        //@ unfold [1\2]cell();
        value = 1; // error: permission
    }
    //@ requires [1\4]cell();
    void open() {
        //@ unfold [1\2]cell(); // error: assertion
    }
    //@ requires Perm(value, none);
    void nothing() {} // error: type
    void empty() {
        //@ assert head(seq<int>{}) == 0; // error: bounds
    }
}
