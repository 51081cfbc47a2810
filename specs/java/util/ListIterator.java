package java.util;

public interface ListIterator<E> extends Iterator<E> {
    //@ requires state(read) ** cursor();
    /*@ pure @*/ boolean hasPrevious();

    //@ context state(read) ** cursor();
    //@ signals (NoSuchElementException e) !\old(hasPrevious());
    E previous();
    //@ context state(read) ** cursor();
    int nextIndex();
    //@ context state(read) ** cursor();
    int previousIndex();

    //@ context state(1) ** cursor();
    //@ signals (IllegalStateException e) true;
    //@ signals (UnsupportedOperationException e) true;
    void set(E element);
    //@ context state(1) ** cursor();
    //@ signals (IllegalStateException e) true;
    //@ signals (UnsupportedOperationException e) true;
    void add(E element);
}
