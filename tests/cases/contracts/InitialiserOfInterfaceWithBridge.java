// A bridge is a default method, so the interface is initialised with its implementer.
interface S<T> {
    T get();
}

interface I extends S<String> {
    int N = C.len();

    String get();
}

class C implements I {
    static final int[] D = new int[2]; /*@ requires true; @*/

    static int len() {
        return D.length; // error: escape
    }

    public String get() {
        return "";
    }
}

class Main {
    public static void main(String[] z) throws Exception {
        C.len();
    }
}
