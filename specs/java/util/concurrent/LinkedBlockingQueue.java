package java.util.concurrent;

public class LinkedBlockingQueue<E> implements BlockingQueue<E>, java.io.Serializable {
    //@ ensures true;
    public LinkedBlockingQueue() {}
    //@ signals (RuntimeException e) true;
    public LinkedBlockingQueue(@Reads java.util.Collection<? extends E> c) {}
    //@ signals (IllegalArgumentException e) capacity < 1;
    public LinkedBlockingQueue(int capacity) {}
}
