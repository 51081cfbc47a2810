// The library calls `get` as a `Supplier`, with no permission.
interface Job extends java.util.function.Supplier<Integer> {
    /*@ context Perm(Main.n, 1); @*/
    Integer get();
}

class Main {
    static int n;

    public static void main(String[] a) {
        Job j = () -> Main.n++;
        ThreadLocal<Integer> t = ThreadLocal.withInitial(j); // error: permission
        new Thread(() -> t.get()).start();
        t.get();
    }
}
