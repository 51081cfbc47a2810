package java.util.concurrent;

public class CountDownLatch {
    //@ signals (IllegalArgumentException e) count < 0;
    public CountDownLatch(int count) {}
    //@ ensures true;
    @Acquires
    public void await() throws InterruptedException;
    //@ signals (NullPointerException e) unit == null;
    @Acquires
    public boolean await(long timeout, TimeUnit unit) throws InterruptedException;
    //@ ensures true;
    @Releases
    public void countDown();
    //@ ensures \result >= 0;
    public long getCount();
}
