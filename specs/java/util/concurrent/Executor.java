package java.util.concurrent;

public interface Executor {
    //@ signals (NullPointerException e) command == null;
    void execute(@Forks Runnable command);
}
