import java.util.concurrent.locks.ReentrantLock;

final class Unlocked {
    //@ guards Perm(count, 1);
    private final ReentrantLock lock = new ReentrantLock();
    private int count;

    //@ requires true;
    int get() {
        return count;
    }
}
