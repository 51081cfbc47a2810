// `new` initialises its class before the qualifier mends the invariant.
final class Out {
    //@ requires true;
    Out() {}

    final class In {
        static final int X = Main.step();

        //@ requires true;
        In() {}
    }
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
        Out o = new Out();
        parts = 0;
        ((parts = 1) > 0 ? o : o).new In(); // error: monitor-invariant
    }
}
