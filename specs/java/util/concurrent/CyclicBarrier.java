package java.util.concurrent;

public class CyclicBarrier {
    //@ signals (IllegalArgumentException e) parties <= 0;
    public CyclicBarrier(int parties) {}
    public CyclicBarrier(int parties, Runnable barrierAction) {}
    //@ ensures true;
    @Releases @Acquires
    public int await() throws InterruptedException, BrokenBarrierException;
    //@ signals (NullPointerException e) unit == null;
    @Releases @Acquires
    public int await(long timeout, TimeUnit unit) throws InterruptedException, BrokenBarrierException, TimeoutException;
    //@ ensures true;
    public void reset();
    //@ ensures true;
    public int getParties();
}
