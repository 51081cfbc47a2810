package java.util.concurrent;

public final class ThreadLocalRandom extends java.util.Random {
    //@ ensures \result != null;
    public static ThreadLocalRandom current();
    //@ signals (UnsupportedOperationException e) true;
    public void setSeed(long seed);
}
