class Prices {
    //@ requires total >= 0 && count > 0;
    static int each(int total, int count) {
        return total / count;
    }
}
