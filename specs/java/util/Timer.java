package java.util;

public class Timer {
    //@ ensures true;
    public Timer() {}
    //@ ensures true;
    public Timer(boolean isDaemon) {}
    //@ signals (NullPointerException e) name == null;
    public Timer(String name) {}
    //@ signals (NullPointerException e) name == null;
    public Timer(String name, boolean isDaemon) {}

    //@ signals (RuntimeException e) true;
    public void schedule(TimerTask task, long delay);
    //@ signals (RuntimeException e) true;
    public void schedule(TimerTask task, @Reads Date time);
    //@ signals (RuntimeException e) true;
    public void schedule(TimerTask task, long delay, long period);
    //@ signals (RuntimeException e) true;
    public void schedule(TimerTask task, @Reads Date time, long period);
    //@ signals (RuntimeException e) true;
    public void scheduleAtFixedRate(TimerTask task, long delay, long period);
    //@ signals (RuntimeException e) true;
    public void scheduleAtFixedRate(TimerTask task, @Reads Date time, long period);

    //@ ensures true;
    public void cancel();
}
