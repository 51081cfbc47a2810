package java.util;

public abstract class TimerTask implements Runnable {
    //@ ensures true;
    protected TimerTask() {}

    //@ ensures true;
    public boolean cancel();
}
