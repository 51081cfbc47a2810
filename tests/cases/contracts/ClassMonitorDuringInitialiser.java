// Another thread calls an instance method while the initialiser still runs.
// assumes: `Svc` has been initialised
final class Other {
    //@ static lock_invariant Perm(given, 1) ** (!given ==> Perm(n, 1));
    static boolean given;
    static int n;

    //@ ensures Perm(n, 1);
    static synchronized void take() {
        if (given) {
            while (true) {}
        }
        given = true;
    }
}

final class Reg {
    static volatile Svc p;
    static volatile boolean done;
}

final class Svc {
    //@ static lock_invariant Perm(Other.n, 1) ** Other.n > 0;
    static {
        Other.take();
        Reg.p = new Svc();
        while (!Reg.done) {}
        Other.n = 1;
    }

    //@ requires true;
    Svc() {}

    //@ requires true;
    int step() {
        synchronized (Svc.class) {
            return 10 / Other.n;
        }
    }
}

final class W extends Thread {
    public void run() {
        Svc s = Reg.p;
        while (s == null) {
            s = Reg.p;
        }
        try {
            s.step();
        } finally {
            Reg.done = true;
        }
    }
}

final class Main {
    public static void main(String[] a) {
        new W().start();
        new Svc();
    }
}
