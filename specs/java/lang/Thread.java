package java.lang;

// The two predicates here count only for a thread whose class does not override run.
// The prover itself gives join its meaning, since it trades whatever ticket is held.
public class Thread implements Runnable {
    //@ ghost final Runnable target;
    //@ public resource preFork() = target.preFork();
    //@ public group postJoin(frac p) = target.postJoin(p);

    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    //@ ensures target == null;
    public Thread() {}

    //@ ensures target == task;
    public Thread(@Target Runnable task) {}

    //@ ensures target == null;
    //@ signals (NullPointerException e) name == null;
    public Thread(String name) {}

    //@ ensures target == task;
    //@ signals (NullPointerException e) name == null;
    public Thread(@Target Runnable task, String name) {}

    //@ ensures target == task;
    public Thread(ThreadGroup group, @Target Runnable task) {}

    //@ ensures target == null;
    //@ signals (NullPointerException e) name == null;
    public Thread(ThreadGroup group, String name) {}

    //@ ensures target == task;
    //@ signals (NullPointerException e) name == null;
    public Thread(ThreadGroup group, @Target Runnable task, String name) {}

    //@ ensures target == task;
    //@ signals (NullPointerException e) name == null;
    public Thread(ThreadGroup group, @Target Runnable task, String name, long stackSize) {}

    //@ ensures target == task;
    //@ signals (NullPointerException e) name == null;
    public Thread(ThreadGroup group, @Target Runnable task, String name, long stackSize, boolean inherit) {}

    //@ requires preFork();
    //@ ensures postJoin(1);
    @RunsTarget
    public void run();

    //@ requires idle(this) ** preFork();
    //@ ensures Join(this, 1);
    @Releases("thread")
    public synchronized void start();

    @Acquires("thread")
    public final synchronized void join() throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0;
    @Waits("thread")
    public final synchronized void join(long millis) throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0 || nanos < 0 || nanos > 999999;
    @Waits("thread")
    public final synchronized void join(long millis, int nanos) throws InterruptedException;

    //@ signals (RuntimeException e) true;
    @Waits("thread")
    public final synchronized boolean join(java.time.Duration limit) throws InterruptedException;

    //@ ensures \result != null;
    public static Thread currentThread();

    //@ signals (IllegalArgumentException e) millis < 0;
    public static void sleep(long millis) throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0 || nanos < 0 || nanos > 999999;
    public static void sleep(long millis, int nanos) throws InterruptedException;

    //@ signals (NullPointerException e) duration == null;
    public static void sleep(java.time.Duration duration) throws InterruptedException;

    //@ ensures true;
    public static void yield();

    //@ ensures true;
    public static void onSpinWait();

    //@ ensures true;
    public static boolean interrupted();

    //@ ensures !(object instanceof java.util.concurrent.locks.Lock
    //@     || object instanceof java.util.concurrent.locks.ReadWriteLock) ==> \result == held(object);
    //@ signals (NullPointerException e) object == null;
    public static boolean holdsLock(@Inspects Object object);

    //@ ensures true;
    public void interrupt();

    //@ ensures true;
    @Calls({})
    public boolean isInterrupted();

    //@ ensures true;
    @Calls({})
    public final boolean isAlive();

    //@ ensures true;
    @Calls({})
    public final boolean isDaemon();

    //@ context idle(this);
    @Calls({})
    public final void setDaemon(boolean on);

    //@ ensures \result != null;
    @Calls({})
    public final String getName();

    //@ signals (NullPointerException e) name == null;
    @Calls({})
    public final synchronized void setName(String name);

    //@ ensures \result > 0;
    @Calls({})
    public long getId();

    //@ ensures 1 <= \result && \result <= 10;
    @Calls({})
    public final int getPriority();

    //@ signals (IllegalArgumentException e) priority < 1 || priority > 10;
    @Calls({})
    public final void setPriority(int priority);

    @FunctionalInterface
    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable thrown);
    }

    //@ ensures \result != null;
    @Fresh
    public static Builder.OfVirtual ofVirtual();

    //@ ensures \result != null;
    @Fresh
    public static Builder.OfPlatform ofPlatform();

    // This and a builder's start and unstarted are lowered to new Thread(task).
    public static Thread startVirtualThread(Runnable task);

    public interface Builder extends jverify.Mutable {
        //@ signals (NullPointerException e) name == null;
        @Writes @Returned
        Builder name(String name);
        //@ signals (NullPointerException e) prefix == null;
        //@ signals (IllegalArgumentException e) start < 0;
        @Writes @Returned
        Builder name(String prefix, long start);
        //@ ensures true;
        @Writes @Returned
        Builder inheritInheritableThreadLocals(boolean inherit);
        //@ signals (NullPointerException e) handler == null;
        @Writes @Returned
        Builder uncaughtExceptionHandler(UncaughtExceptionHandler handler);
        //@ ensures \result != null;
        @Writes
        java.util.concurrent.ThreadFactory factory();
        Thread unstarted(Runnable task);
        Thread start(Runnable task);

        public interface OfVirtual extends Builder {
            //@ signals (NullPointerException e) name == null;
            @Writes @Returned
            OfVirtual name(String name);
            //@ signals (NullPointerException e) prefix == null;
            //@ signals (IllegalArgumentException e) start < 0;
            @Writes @Returned
            OfVirtual name(String prefix, long start);
            //@ ensures true;
            @Writes @Returned
            OfVirtual inheritInheritableThreadLocals(boolean inherit);
            //@ signals (NullPointerException e) handler == null;
            @Writes @Returned
            OfVirtual uncaughtExceptionHandler(UncaughtExceptionHandler handler);
        }

        public interface OfPlatform extends Builder {
            //@ signals (NullPointerException e) name == null;
            @Writes @Returned
            OfPlatform name(String name);
            //@ signals (NullPointerException e) prefix == null;
            //@ signals (IllegalArgumentException e) start < 0;
            @Writes @Returned
            OfPlatform name(String prefix, long start);
            //@ ensures true;
            @Writes @Returned
            OfPlatform inheritInheritableThreadLocals(boolean inherit);
            //@ signals (NullPointerException e) handler == null;
            @Writes @Returned
            OfPlatform uncaughtExceptionHandler(UncaughtExceptionHandler handler);
            //@ ensures true;
            @Writes @Returned
            default OfPlatform daemon();
            //@ ensures true;
            @Writes @Returned
            OfPlatform daemon(boolean on);
            //@ signals (IllegalArgumentException e) priority < 1 || priority > 10;
            @Writes @Returned
            OfPlatform priority(int priority);
        }
    }

    //@ ensures true;
    @Calls({})
    public ClassLoader getContextClassLoader();
    //@ ensures true;
    @Calls({})
    public void setContextClassLoader(ClassLoader cl);
    //@ ensures true;
    @Calls({})
    public final ThreadGroup getThreadGroup();
    //@ ensures \result != null;
    @Calls({})
    public Thread.State getState();
    //@ ensures \result != null;
    @Calls({}) @Fresh
    public StackTraceElement[] getStackTrace();
}
