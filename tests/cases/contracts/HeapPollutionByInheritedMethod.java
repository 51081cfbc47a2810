// An inherited method returns a raw `Box` for a `Box<String>`.
// assumes: a raw `Box`
class Box<T> {
    final T item;

    //@ ensures this.item == item;
    Box(T item) {
        this.item = item;
    }
}

interface Src {
    /*@ ensures \result != null; @*/
    Box<String> get();
}

class Base {
    /*@ ensures \result != null; @*/
    public Box get() {
        return new Box<Object>(new Object());
    }
}

class Sub extends Base implements Src {}

class Main {
    //@ requires true;
    public static void main(String[] args) {
        Src s = new Sub();
        String t = s.get().item;
    }
}
