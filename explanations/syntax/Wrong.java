class Prices {
    //@ requries count > 0; // error: syntax
    static int each(int total, int count) {
        return total / count;
    }
}
