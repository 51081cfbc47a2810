package java.util;

import java.util.concurrent.BlockingQueue;

public interface Deque<E> extends Queue<E> {
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable) || this instanceof BlockingQueue;
    void addFirst(E element);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable) || this instanceof BlockingQueue;
    void addLast(E element);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable) || this instanceof BlockingQueue;
    void push(E element);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean offerFirst(E element);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean offerLast(E element);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    E pollFirst();
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    E pollLast();
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    E removeFirst();
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    E removeLast();
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    E pop();

    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    E getFirst();
    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    E getLast();
    //@ context state(read);
    E peekFirst();
    //@ context state(read);
    E peekLast();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this ** \result.cursor();
    Iterator<E> descendingIterator();
}
