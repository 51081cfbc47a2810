package java.util.stream;

// A stream can be used once, by whoever has its cursor. It is lazy and may be parallel, so its functions
// may run on any thread, and what they throw comes out of the terminal operation.
public interface BaseStream<T, S extends BaseStream<T, S>> extends AutoCloseable, jverify.Mutable {
    //@ public resource cursor();

    //@ context cursor();
    @Returned
    S parallel();
    //@ context cursor();
    @Returned
    S sequential();
    //@ requires cursor();
    //@ ensures \result != null ** \result.cursor();
    //@ signals (RuntimeException e) true;
    @Linked
    S unordered();
    //@ context cursor();
    //@ signals (RuntimeException e) true;
    @Returned
    S onClose(Runnable closeHandler);
    //@ context cursor();
    boolean isParallel();
    //@ requires cursor();
    //@ ensures \result instanceof jverify.LiveIterator ** \result.cursor();
    //@ signals (RuntimeException e) true;
    @Reads @View
    java.util.Iterator<T> iterator();
    //@ signals (RuntimeException e) true;
    @Assumes("no other thread uses a stream while it is closed")
    void close();
}
