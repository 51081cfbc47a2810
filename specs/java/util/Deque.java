package java.util;

import java.util.concurrent.BlockingQueue;

public interface Deque<E> extends Queue<E> {
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable) || this instanceof BlockingQueue;
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("NullPointerException")
    void addFirst(E element);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable) || this instanceof BlockingQueue;
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("NullPointerException")
    void addLast(E element);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable) || this instanceof BlockingQueue;
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("NullPointerException")
    void push(E element);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("NullPointerException")
    boolean offerFirst(E element);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("NullPointerException")
    boolean offerLast(E element);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    E pollFirst();
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    E pollLast();
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    @Writes
    E removeFirst();
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    @Writes
    E removeLast();
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    @Writes
    E pop();

    //@ signals (NoSuchElementException e) true;
    @Reads
    E getFirst();
    //@ signals (NoSuchElementException e) true;
    @Reads
    E getLast();
    //@ ensures true;
    @Reads
    E peekFirst();
    //@ ensures true;
    @Reads
    E peekLast();
    //@ ensures \result.cursor();
    @Reads @View
    Iterator<E> descendingIterator();
}
