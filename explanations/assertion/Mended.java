class Distances {
    //@ requires offset != Integer.MIN_VALUE;
    static int magnitude(int offset) {
        int size = offset < 0 ? -offset : offset;
        assert size >= 0;
        return size;
    }
}
