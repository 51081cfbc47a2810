// `L` gets its implementation from `Thread`, whose stub does not show it.
interface B {
    /*@ ensures \result == null; @*/
    Object getContextClassLoader();
}

final class Good implements B {
    public Object getContextClassLoader() {
        return null;
    }
}

class L extends Thread implements B {} // error: override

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
