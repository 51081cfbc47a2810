// In `C`, `f(String)` implements `f(T)`, and meets its contract.
abstract class A<T> {
    //@ ensures \result == 1;
    abstract int f(T t);
}

abstract class B<T> extends A<T> {
    //@ ensures \result == 1;
    int f(String s) {
        return 1;
    }
}

final class C extends B<String> {}

final class Main {
    //@ requires true;
    public static void main(String[] args) {
        A<String> a = new C();
        assert a.f("") == 1;
    }
}
