// Only a failing initialiser leads into the `catch`.
// assumes: the static initialiser of `Bad` throws nothing
class Bad {
    static final int V = f();

    static int f() {
        throw new AssertionError();
    }
}

class Main {
    /*@ requires true; @*/
    public static void main(String[] z) {
        int k = 0;
        try {
            k = Bad.V;
        } catch (AssertionError e) {
            int[] a = null;
            a[0] = 1;
        }
    }
}
