package java.lang;

@FunctionalInterface
public interface Runnable {
    //@ public resource preFork() = true;
    //@ public group postJoin(frac p) = true;

    //@ requires preFork();
    //@ ensures postJoin(1);
    void run();
}
