package java.util.concurrent;

public interface ExecutorService {
    <T> T invokeAny(@Callback java.util.Collection<? extends Callable<T>> tasks);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    <T> Future<T> submit(@Forks Callable<T> task);
}
