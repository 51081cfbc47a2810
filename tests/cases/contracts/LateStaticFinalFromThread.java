// A thread that the initialiser starts makes the object that `X` then holds.
class Reg {
    static volatile Object o;
}

class C {
    static final Object X;

    static {
        new Thread(
                        new Runnable() {
                            /*@ requires true; @*/
                            public void run() {
                                Object m = new Object();
                                Reg.o = m;
                                assert C.X != m; // error: assertion
                            }
                        })
                .start();
        while (Reg.o == null) {}
        X = Reg.o;
    }
}

class Main {
    /*@ requires true; @*/
    public static void main(String[] z) {
        Object o = C.X;
    }
}
