package java.util.concurrent;

public class ArrayBlockingQueue<E> implements BlockingQueue<E>, java.io.Serializable {
    //@ signals (RuntimeException e) true;
    public ArrayBlockingQueue(int capacity, boolean fair, @Reads java.util.Collection<? extends E> c) {}
    //@ signals (IllegalArgumentException e) capacity < 1;
    public ArrayBlockingQueue(int capacity) {}
    //@ signals (IllegalArgumentException e) capacity < 1;
    public ArrayBlockingQueue(int capacity, boolean fair) {}
}
