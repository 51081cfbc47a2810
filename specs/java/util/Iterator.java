package java.util;

public interface Iterator<E> extends jverify.Mutable {
    //@ public resource cursor();

    //@ requires state(read) ** cursor();
    /*@ pure @*/ boolean hasNext();

    //@ context cursor();
    //@ ensures this instanceof jverify.View && ((jverify.View) this).source instanceof jverify.Entries
    //@     ==> \result instanceof jverify.View
    //@         && ((jverify.View) \result).source == ((jverify.View) ((jverify.View) this).source).source;
    //@ signals (NoSuchElementException e) !\old(hasNext());
    @Reads @Iterates
    E next();

    //@ context cursor();
    //@ signals (IllegalStateException e) true;
    //@ signals (UnsupportedOperationException e) true;
    @Writes @Iterates
    default void remove();

    //@ context cursor();
    //@ signals (NullPointerException e) action == null;
    @Reads @Iterates
    default void forEachRemaining(@Callback java.util.function.Consumer<? super E> action);
}
