class Overflow {
    int count;

    //@ context Perm(count, 1);
    //@ ensures count == \old(count) + 1;
    void increment() {
        count++;
    }
}
