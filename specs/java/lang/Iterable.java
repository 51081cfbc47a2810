package java.lang;

public interface Iterable<T> {
    //@ context this instanceof jverify.Mutable ==> ((jverify.Mutable) this).state(read);
    //@ ensures \result != null ** \result.cursor();
    //@ ensures this instanceof jverify.Mutable
    //@     ? \result instanceof jverify.View && ((jverify.View) \result).source == (Object) this
    //@     : \result.state(1);
    java.util.Iterator<T> iterator();
    default void forEach(java.util.function.Consumer<? super T> action);
}
