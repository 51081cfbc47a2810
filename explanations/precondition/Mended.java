class Orders {
    //@ requires quantity > 0;
    static void place(int quantity) {}

    static void restock(int missing) {
        if (missing > 0) {
            place(missing);
        }
    }
}
