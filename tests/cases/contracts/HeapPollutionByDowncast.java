// The supertype says nothing of `B`.
// assumes: unchecked cast to `Sub`
class Base<A> {}

class Sub<A, B> extends Base<A> {
    final B b; /*@ ensures this.b == b; @*/

    Sub(B b) {
        this.b = b;
    }
}

class Main {
    //@ requires true;
    public static void main(String[] args) {
        Base<String> x = new Sub<String, Object>(new Object());
        Sub<String, String> s = (Sub<String, String>) x;
        String t = s.b;
        assert false;
    }
}
