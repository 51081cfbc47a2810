package java.util;

public interface Iterator<E> extends jverify.Mutable {
    //@ public resource cursor();

    //@ requires state(read) ** cursor();
    /*@ pure @*/ boolean hasNext();

    //@ context state(read) ** cursor();
    //@ ensures this instanceof jverify.View && ((jverify.View) this).source instanceof jverify.Entries
    //@     ==> \result instanceof jverify.View
    //@         && ((jverify.View) \result).source == ((jverify.View) ((jverify.View) this).source).source;
    //@ signals (NoSuchElementException e) !\old(hasNext());
    E next();

    //@ context state(1) ** cursor();
    //@ signals (IllegalStateException e) true;
    //@ signals (UnsupportedOperationException e) true;
    default void remove();

    //@ context state(read) ** cursor();
    //@ signals (NullPointerException e) action == null;
    default void forEachRemaining(@Callback java.util.function.Consumer<? super E> action);
}
