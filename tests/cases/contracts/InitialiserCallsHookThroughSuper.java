// `super.get()` calls a subclass's `initialValue`, which reads `D` early.
class C {
    static {
        new Q().get(); // error: escape
    }

    static final int[] D = new int[2];

    /*@ requires true; @*/ static int len() {
        return D.length;
    }
}

class B extends ThreadLocal<String> {
    public String get() {
        return super.get();
    }
}

class Q extends B {
    protected String initialValue() {
        C.len();
        return "";
    }
}

class Main {
    public static void main(String[] z) throws Exception {
        C.len();
    }
}
