// An override returns `Object` for `T`.
// assumes: `get` returns what the generic method
interface Src<T> {
    /*@ ensures \result != null; @*/
    T get(T x);
}

class Impl<T> implements Src<T> {
    public Object get(Object x) {
        return new Object();
    }
}

class Main {
    //@ requires true;
    public static void main(String[] args) {
        Src<String> s = new Impl<String>();
        String t = s.get("a");
    }
}
