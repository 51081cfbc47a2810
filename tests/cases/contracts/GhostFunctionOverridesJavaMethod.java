// The JVM runs `Base.g`, whatever a spec function of that name says.
class Base {
    /*@ ensures \result == 3; @*/
    /*@ pure @*/
    int f() {
        return 3;
    }

    int g() {
        return 3;
    }
}

final class Sub extends Base {
    /*@ ensures \result == 5; pure int g() = 5; @*/ // error: override
}

class Main {
    //@ requires true;
    public static void main(String[] args) {
        assert new Sub().g() == 5;
    }
}
