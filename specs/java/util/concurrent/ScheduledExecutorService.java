package java.util.concurrent;

public interface ScheduledExecutorService extends ExecutorService {
    //@ ensures \result != null;
    //@ signals (NullPointerException e) command == null || unit == null;
    ScheduledFuture<?> schedule(@Forks Runnable command, long delay, TimeUnit unit);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) callable == null || unit == null;
    <V> ScheduledFuture<V> schedule(@Forks Callable<V> callable, long delay, TimeUnit unit);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) command == null || unit == null;
    //@ signals (IllegalArgumentException e) period <= 0;
    ScheduledFuture<?> scheduleAtFixedRate(Runnable command, long initialDelay, long period, TimeUnit unit);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) command == null || unit == null;
    //@ signals (IllegalArgumentException e) delay <= 0;
    ScheduledFuture<?> scheduleWithFixedDelay(Runnable command, long initialDelay, long delay, TimeUnit unit);
}
