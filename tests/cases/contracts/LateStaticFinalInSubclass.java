// A subclass is ready while its superclass's initialiser still runs on another thread.
class Reg {
    static volatile Object o;
}

class Base {
    static final Object X;

    static {
        Sub.touch();
        new W().start();
        while (Reg.o == null) {}
        X = Reg.o;
    }
}

class W extends Thread {
    /*@ requires true; @*/
    public void run() {
        Sub.go();
    }
}

class Sub extends Base {
    /*@ requires true; @*/
    static void touch() {} /*@ requires true; @*/

    static void go() {
        Object m = new Object();
        Reg.o = m;
        assert X != m; // error: assertion
    }
}

class Main {
    /*@ requires true; @*/
    public static void main(String[] z) {
        Object o = Base.X;
    }
}
