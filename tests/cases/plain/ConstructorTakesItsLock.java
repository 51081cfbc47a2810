// A constructor may take a lock whose invariant is inferred, but gains nothing by it.
import java.util.concurrent.locks.*;

class Point {
    private int x, y;
    Point(int x, int y) { set(x, y); }
    Point() { this(0, 0); synchronized (this) { x++; } }
    synchronized void set(int x, int y) { this.x = x; this.y = y; }
}
class Permits {
    private final Lock lock = new ReentrantLock();
    private int permits;
    Permits(int n) { lock.lock(); try { permits = n; } finally { lock.unlock(); } }
    void release() { lock.lock(); try { permits++; } finally { lock.unlock(); } }
}
class StillChecked {
    static volatile int[] shared;
    private final Object lock = new Object();
    private int a, b;
    StillChecked() { synchronized (this) { a = 1; shared[0]++; } } // error: permission
    StillChecked(int n) { synchronized (lock) { b = 1; } shared[0]++; } // error: permission
    StillChecked(long n) { a(); shared[0]++; } // error: permission
    synchronized void a() { a++; }
    void b() { synchronized (lock) { b++; } }
}
class Indirect {
    private int a;
    Indirect() { init(); } // error: monitor
    private void init() { a(); }
    synchronized void a() { a++; }
}
class Leaks {
    static volatile Leaks last;
    private int a;
    Leaks() { a(); } // error: escape
    synchronized void a() { a++; last = this; }
}
