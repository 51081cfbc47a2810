// A quantifier over `Box<String>` ranges over every `Box`, and proves nothing of this item.
class Box<T> {
    final T item;

    //@ ensures this.item == item;
    Box(T item) {
        this.item = item;
    }
}

class Main {
    /*@ requires b != null; ensures \result == b.item; @*/
    /*@ pure @*/
    static String get(Box<String> b) {
        return b.item;
    }

    //@ requires true;
    public static void main(String[] args) {
        Box<Object> box =
                new Box<>(
                        new Object()); /*@ assert (\forall Box<String> b; b != null; get(b) == b.item || true); @*/
        assert box.item == null || box.item instanceof String; // error: assertion
    }
}
