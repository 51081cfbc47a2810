// `this()` has set the field already.
final class C {
    //@ ghost final int g;
    //@ ensures g == 1;
    C() {
        //@ set g = 1;
    }

    //@ ensures false;
    C(int k) {
        this();
        //@ set g = 2; // error: type
    }
}

final class Main {
    //@ requires true;
    public static void main(String[] args) {
        new C(1);
        assert false;
    }
}
