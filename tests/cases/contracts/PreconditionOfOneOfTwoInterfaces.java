// The library calls `compare` as a `Comparator`, which may pass null.
interface A {
    /*@ requires x != null; @*/
    int compare(String x, String y);
}

class C implements A, java.util.Comparator<String> {
    public int compare(String x, String y) {
        assert x != null;
        return 0;
    }
}

class Main {
    public static void main(String[] a) {
        java.util.TreeSet<String> t = new java.util.TreeSet<>(new C()); // error: permission
        t.add(null);
    }
}
