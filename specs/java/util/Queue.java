package java.util;

public interface Queue<E> extends Collection<E> {
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    boolean offer(E element);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    E poll();

    //@ ensures true;
    @Reads
    E peek();
    //@ signals (NoSuchElementException e) true;
    @Reads
    E element();

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    @Writes
    E remove();
}
