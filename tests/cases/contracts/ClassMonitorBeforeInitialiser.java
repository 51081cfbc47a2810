// Taking a class's monitor does not initialise the class.
// assumes: `C` has been initialised
class C {
    /*@ static lock_invariant false; @*/
    static {
        Main.spin();
    }
}

class Main {
    /*@ ensures false; @*/
    static void spin() {
        while (true) {}
    }

    /*@ requires true; @*/ public static void main(String[] z) {
        synchronized (C.class) {
            assert false;
        }
    }
}
