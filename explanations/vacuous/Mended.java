class Percentages {
    //@ requires percent >= 0 && percent <= 100;
    static int rest(int percent) {
        return 100 - percent;
    }
}
