package java.util.concurrent;

public class CyclicBarrier {
    //@ ghost final Runnable action;

    //@ signals (IllegalArgumentException e) parties <= 0;
    //@ ensures action == null;
    public CyclicBarrier(int parties) {}
    public CyclicBarrier(int parties, Runnable barrierAction) {}
    //@ signals (RuntimeException e) action != null;
    @Releases @Acquires @Refuses("RuntimeException")
    public int await() throws InterruptedException, BrokenBarrierException;
    //@ signals (NullPointerException e) unit == null;
    //@ signals (RuntimeException e) action != null;
    @Releases @Acquires @Refuses("RuntimeException")
    public int await(long timeout, TimeUnit unit) throws InterruptedException, BrokenBarrierException, TimeoutException;
    //@ ensures true;
    public void reset();
    //@ ensures true;
    public int getParties();
}
