package java.util.concurrent;

public class PriorityBlockingQueue<E> implements BlockingQueue<E>, java.io.Serializable {
    //@ ensures true;
    public PriorityBlockingQueue() {}
    //@ signals (RuntimeException e) true;
    public PriorityBlockingQueue(@Reads java.util.Collection<? extends E> c) {}
    //@ signals (IllegalArgumentException e) initialCapacity < 1;
    public PriorityBlockingQueue(int initialCapacity) {}
    //@ signals (IllegalArgumentException e) initialCapacity < 1;
    public PriorityBlockingQueue(int initialCapacity, @Later java.util.Comparator<? super E> comparator) {}
}
