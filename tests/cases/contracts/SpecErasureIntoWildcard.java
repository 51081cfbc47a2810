// `b` stands for any `Box`, and the parameter for one of strings.
// assumes: this logical value is a `Box`
final class Box<T> {
    final T item;

    //@ ensures this.item == item;
    Box(T item) {
        this.item = item;
    }
}

final class Main {
    /*@ requires b != null; ensures \result == b.item;
    static pure String first(Box<? extends String> b) = b.item; @*/
    //@ given Box<String> b;
    //@ requires b == o && o != null;
    //@ ensures o.item == null || o.item instanceof String;
    static void go(Box<Object> o) {
        //@ ghost String s = first(b);
    }

    //@ requires true;
    public static void main(String[] a) {
        Box<Object> x = new Box<>(new Object());
        go(x);
        assert false;
    }
}
