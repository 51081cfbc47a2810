package java.util;

public interface Queue<E> extends Collection<E> {
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean offer(E element);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    E poll();

    //@ context state(read);
    E peek();
    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    E element();

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    E remove();
}
