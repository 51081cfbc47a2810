// Concatenation, iteration and unboxing make calls that need permissions.
final class Named {
    int n;
    //@ context Perm(n, 1\2);
    int read() { return n; }
    @Override public String toString() { return "" + n++; }
    static void cat() { Named x = new Named(); new Thread(() -> x.n++).start(); String s = "" + x; } // error: permission|precondition
    static void print() { Named x = new Named(); new Thread(() -> x.n++).start(); System.out.println(x); } // error: permission|precondition
    static void format() { Named x = new Named(); new Thread(() -> x.n++).start(); String.format("%s", x); } // error: permission|precondition
    static void append() { Named x = new Named(); new Thread(() -> x.n++).start(); new StringBuilder().append(x); } // error: permission|precondition
    @Override public boolean equals(Object o) { return n++ > 0; }
    static void eq() { Named x = new Named(); new Thread(() -> x.n++).start(); java.util.Objects.equals(x, "a"); } // error: permission|precondition
    record R(Named x) {}
    static void rec() { Named x = new Named(); new Thread(() -> x.n++).start(); new R(x).toString(); } // error: permission|precondition
}
