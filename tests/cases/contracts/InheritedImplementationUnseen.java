// `L` gets its implementation from `Thread`, where it cannot be checked.
// assumes: `L` inherits from
interface B {
    /*@ ensures \result == null; @*/
    Object getContextClassLoader();
}

final class Good implements B {
    public Object getContextClassLoader() {
        return null;
    }
}

class L extends Thread implements B {}

class Main {
    /*@ requires a != null; @*/
    static void g(B a) {
        assert a.getContextClassLoader() == null;
    }

    //@ requires true;
    public static void main(String[] args) {
        g(new L());
    }
}
