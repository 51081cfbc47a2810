// An object's owner may print it in an `assert`.
class Tally {
    int n;

    public String toString() {
        return "n=" + n;
    }

    void add() {
        n++;
        assert n > 0 : this;
    }
}
