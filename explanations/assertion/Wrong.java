class Distances {
    //@ requires true;
    static int magnitude(int offset) {
        int size = offset < 0 ? -offset : offset;
        assert size >= 0; // error: assertion
        return size;
    }
}
