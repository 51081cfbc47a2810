// jverify.toml: budget = 3000000
class Stamps {
    //@ requires threes >= 0 && fives >= 0;
    //@ ensures \result != 7;
    static long worth(int threes, int fives) {
        return 3L * threes + 5L * fives;
    }
}
