package java.lang;

public interface Iterable<T> {
    //@ context this instanceof jverify.Mutable ==> ((jverify.Mutable) this).state(read);
    //@ ensures \result != null ** \result.cursor();
    //@ ensures this instanceof jverify.Mutable
    //@     ? \result instanceof jverify.View && ((jverify.View) \result).source == (Object) this
    //@     : \result.state(1);
    @Iterates
    java.util.Iterator<T> iterator();
    //@ context this instanceof jverify.Mutable ==> ((jverify.Mutable) this).state(read);
    //@ signals (NullPointerException e) action == null;
    @Iterates
    default void forEach(@Callback java.util.function.Consumer<? super T> action);
}
