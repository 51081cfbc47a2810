class Till {
    int cash;

    //@ resource holds(int n) = PointsTo(cash, 1, n);

    //@ requires holds(20);
    void refund() {
        cash -= 15;
        //@ fold holds(15); // error: hint
    }
}
