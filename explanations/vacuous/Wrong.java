class Percentages {
    //@ requires percent <= 0 && percent >= 100;
    static int rest(int percent) { // error: vacuous
        return 100 - percent;
    }
}
