// The library calls `compare` as a `Comparator`, whatever `ok` says.
interface Job extends java.util.Comparator<String> {
    /*@ static resource ok(String x) = x != null; @*/
    /*@ requires ok(x); @*/
    int compare(String x, String y);
}

class Main {
    static int n;

    public static void main(String[] a) {
        Job j =
                (x, y) -> {
                        /*@ assert x != null; @*/
                    assert x != null;
                    return 0;
                };
        new java.util.TreeSet<String>(j).add(null); // error: permission
    }
}
