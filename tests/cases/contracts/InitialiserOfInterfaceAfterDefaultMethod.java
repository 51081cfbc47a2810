// A default method may run before its interface is initialised.
interface I {
    int X = Main.step();

    //@ requires true;
    default int get() {
        return X;
    }
}

class Base {
    static final int B = Main.go();
}

final class C extends Base implements I {
    //@ requires true;
    C() {}
}

final class Main {
    //@ static lock_invariant Perm(parts, 1) ** parts > 0;
    static int parts = 1;

    //@ requires true;
    static synchronized int step() {
        return 10 / parts;
    }

    static volatile I it;

    //@ requires true;
    static int go() {
        it = new C();
        return use();
    }

    //@ requires true;
    static synchronized int use() {
        I i = it;
        if (i == null) return 0;
        parts = 0;
        i.get(); // error: monitor-invariant
        parts = 1;
        return 0;
    }

    //@ requires true;
    public static void main(String[] args) {
        new C();
    }
}
