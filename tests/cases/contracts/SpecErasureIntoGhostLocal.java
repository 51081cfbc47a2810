// `b` stands for any `Box`, and `c` for a `Box<String>`.
// assumes: this logical value is a `Box`
final class Box<T> {
    final T item;

    //@ ensures this.item == item;
    Box(T item) {
        this.item = item;
    }
}

final class Main {
    //@ given Box<String> b;
    //@ requires b == o && o != null;
    //@ ensures o.item == null || o.item instanceof String;
    static void go(Box<Object> o) {
        //@ ghost Box<String> c = b;
        //@ ghost String s = c.item;
    }

    //@ requires true;
    public static void main(String[] a) {
        Box<Object> x = new Box<>(new Object());
        go(x);
        assert false;
    }
}
