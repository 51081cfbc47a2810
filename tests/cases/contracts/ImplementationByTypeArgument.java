// In `C`, `f(String)` implements `f(T)`.
abstract class A<T> {
    //@ ensures \result == 1;
    abstract int f(T t);

    int f(String s) {
        return 2;
    }
}

final class K extends A<Integer> {
    int f(Integer o) {
        return 1;
    }
}

final class C extends A<String> {} // error: override

final class Main {
    //@ requires a != null;
    static <T> void go(A<T> a, T t) {
        assert a.f(t) == 1;
    }

    //@ requires true;
    public static void main(String[] a) {
        go(new C(), "");
    }
}
