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
    //@ context time.state(read);
    //@ signals (RuntimeException e) true;
    public void schedule(TimerTask task, Date time);
    //@ signals (RuntimeException e) true;
    public void schedule(TimerTask task, long delay, long period);
    //@ context time.state(read);
    //@ signals (RuntimeException e) true;
    public void schedule(TimerTask task, Date time, long period);
    //@ signals (RuntimeException e) true;
    public void scheduleAtFixedRate(TimerTask task, long delay, long period);
    //@ context time.state(read);
    //@ signals (RuntimeException e) true;
    public void scheduleAtFixedRate(TimerTask task, Date time, long period);

    //@ ensures true;
    public void cancel();
}
