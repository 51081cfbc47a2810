package java.util;

public interface ListIterator<E> extends Iterator<E> {
    //@ requires state(read) ** cursor();
    /*@ pure @*/ boolean hasPrevious();

    //@ context cursor();
    //@ signals (NoSuchElementException e) !\old(hasPrevious());
    @Reads
    E previous();
    //@ context cursor();
    @Reads
    int nextIndex();
    //@ context cursor();
    @Reads
    int previousIndex();

    //@ context cursor();
    //@ signals (IllegalStateException e) true;
    //@ signals (UnsupportedOperationException e) true;
    //@ signals (ArrayStoreException e) this instanceof jverify.View && ((jverify.View) this).source instanceof jverify.ArrayBacked;
    @Writes @Refuses("ArrayStoreException")
    void set(E element);
    //@ context cursor();
    //@ signals (IllegalStateException e) true;
    //@ signals (UnsupportedOperationException e) true;
    @Writes
    void add(E element);
}
