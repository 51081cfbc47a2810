// A failing `assert` prints its message, before `data` is set.
class X {
    final int[] data; /*@ requires true; @*/

    int len() {
        return data.length;
    }

    X() {
        try {
            assert false : this; // error: escape
        } catch (AssertionError e) {
        }
        data = new int[2];
    }

    public String toString() {
        return "" + len();
    }
}

class Main {
    public static void main(String[] z) throws Exception {
        new X();
    }
}
