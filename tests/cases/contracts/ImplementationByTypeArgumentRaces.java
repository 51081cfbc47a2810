// In `C`, the racy `f(String)` implements `f(T)`.
abstract class A<T> {
    abstract void f(T t);
}

abstract class B<T> extends A<T> {
    int n;

    void f(String s) {
        int k = n;
        Thread.yield();
        n = k + 1;
    }
}

final class K extends A<Integer> {
    void f(Integer o) {}
}

final class C extends B<String> {}

final class Main {
    static void go(A<String> a) throws Exception {
        Thread t =
                new Thread(
                        () -> {
                            for (int i = 0; i < 10000; i++) a.f("");
                        });
        t.start();
        for (int i = 0; i < 10000; i++) a.f(""); // error: permission
        t.join();
    }

    public static void main(String[] x) throws Exception {
        C c = new C();
        go(c);
        System.out.println(c.n);
    }
}
