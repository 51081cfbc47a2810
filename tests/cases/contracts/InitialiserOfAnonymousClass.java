// `new` initialises the anonymous class before the argument mends the invariant.
class Base {
    //@ requires true;
    Base(int k) {}
}

final class Main {
    //@ static lock_invariant Perm(parts, 1) ** parts > 0;
    static int parts = 1;

    //@ requires true;
    static synchronized int step() {
        return 10 / parts;
    }

    //@ requires true;
    public static synchronized void main(String[] args) {
        parts = 0;
        new Base(parts = 1) { // error: monitor-invariant
            static final int X = Main.step();
        };
    }
}
