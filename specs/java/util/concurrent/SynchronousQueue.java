package java.util.concurrent;

public class SynchronousQueue<E> implements BlockingQueue<E>, java.io.Serializable {
    //@ ensures true;
    public SynchronousQueue() {}
    //@ ensures true;
    public SynchronousQueue(boolean fair) {}
}
