// `g` stands for any `Fn`, also one that takes only strings.
// assumes: type arguments that `f` is called with
interface Fn<T> {
    //@ ensures this instanceof S ==> (t == null || t instanceof String);
    /*@ pure @*/ boolean f(T t);
}

final class S implements Fn<String> {
    public boolean f(String t) {
        return true;
    }
}

final class Main {
    //@ requires s != null && o != null;
    //@ ensures o instanceof String;
    static void go(S s, Object o) {
        //@ assert (\forall Fn<Object> g; g == (Object) s; g.f(o) == g.f(o));
        //@ assert (\forall Fn<Object> g; g == (Object) s; g.f(o) || o instanceof String);
    }

    //@ requires true;
    public static void main(String[] a) {
        go(new S(), new Object());
        assert false;
    }
}
