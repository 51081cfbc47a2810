package java.util.concurrent;

public class LinkedBlockingQueue<E> implements BlockingQueue<E>, java.io.Serializable {
    //@ ensures true;
    public LinkedBlockingQueue() {}
    //@ context c.state(read);
    //@ signals (RuntimeException e) true;
    public LinkedBlockingQueue(java.util.Collection<? extends E> c) {}
    //@ signals (IllegalArgumentException e) capacity < 1;
    public LinkedBlockingQueue(int capacity) {}
}
