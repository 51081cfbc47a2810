package java.util;

public interface Queue<E> extends Collection<E> {
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("NullPointerException")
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
