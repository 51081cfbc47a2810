class Prices {
    //@ requires count > 0;
    static int each(int total, int count) {
        return total / count;
    }
}
