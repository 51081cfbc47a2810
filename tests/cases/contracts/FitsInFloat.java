// No `float` is 0.1.
final class Main {
    //@ requires true;
    void go() {
        //@ assert (\exists float f; true; f == 0.1); // error: assertion
    }
}
