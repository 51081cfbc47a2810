// Each call of the implicit `toString` makes a new string.
interface A {
    /*@ pure @*/
    String toString();
}

record R(int n) implements A {} // error: type

class Main {
    /*@ requires a != null; @*/
    static void h(A a) {
        assert a.toString() == a.toString();
    }

    //@ requires true;
    public static void main(String[] args) {
        h(new R(1));
    }
}
