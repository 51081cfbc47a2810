package java.util.concurrent;

public class PriorityBlockingQueue<E> implements BlockingQueue<E>, java.io.Serializable {
    //@ ensures true;
    public PriorityBlockingQueue() {}
    //@ context c.state(read);
    //@ signals (RuntimeException e) true;
    public PriorityBlockingQueue(java.util.Collection<? extends E> c) {}
    //@ signals (IllegalArgumentException e) initialCapacity < 1;
    public PriorityBlockingQueue(int initialCapacity) {}
    //@ signals (IllegalArgumentException e) initialCapacity < 1;
    public PriorityBlockingQueue(int initialCapacity, java.util.Comparator<? super E> comparator) {}
}
