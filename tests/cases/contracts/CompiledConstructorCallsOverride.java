// A constructor known only from its class file may call an override.
class S extends ClassNotFoundException {
    final int[] d;

    S() {
        super(); // error: escape
        d = new int[1];
    }

    /*@ requires true; @*/ public Throwable fillInStackTrace() {
        int n = d.length;
        return null;
    }
}

class Main {
    /*@ requires true; @*/ public static void main(String[] z) {
        new S();
    }
}
