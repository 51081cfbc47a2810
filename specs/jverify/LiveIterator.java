package jverify;

// Not part of the JDK: an iterator whose hasNext may change its answer, or run code that throws.
public interface LiveIterator<E> extends java.util.Iterator<E> {
    //@ context cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEachRemaining(@Callback java.util.function.Consumer<? super E> action);

    //@ context cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean hasNext();
    //@ context cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    E next();
}
