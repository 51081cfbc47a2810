import java.util.concurrent.locks.*;

// Each class with a `main` is a case. It fails at its marked line, or has no fault.
class Faults {
    static final Object a = new Object(), b = new Object();
    static boolean ready;
    int x;

    static class CaughtNull {
        public static void main(String[] args) { Faults none = null; try { none.x++; } catch (NullPointerException e) {} }
    }
    static class CaughtNullUnderAContract {
        //@ requires true;
        public static void main(String[] args) { Faults none = null; try { none.x++; } catch (NullPointerException e) {} } // fails: null
    }
    static class UncaughtInAThread {
        public static void main(String[] args) { new Thread(() -> args[0].length()).start(); } // fails: bounds
    }
    static class Division {
        public static void main(String[] args) { int n = 1 / args.length; } // fails: arithmetic
    }
    static class WrongStore {
        public static void main(String[] args) { Object[] all = new String[1]; all[0] = 1; } // fails: cast
    }
    static class Thrown {
        public static void main(String[] args) { throw new IllegalStateException(); } // fails: exception
    }
    static class ThrownInAnInitializer {
        static int n = 1 / new int[0].length; // fails: arithmetic
        public static void main(String[] args) {}
    }
    static class StartedTwice {
        public static void main(String[] args) { Thread t = new Thread(); t.start(); t.start(); } // fails: thread
    }
    static class NotifiesWithoutTheMonitor {
        public static void main(String[] args) { synchronized (a) { b.notify(); } } // fails: monitor
    }
    static class UnlocksTwice {
        public static void main(String[] args) { Lock lock = new ReentrantLock(); lock.lock(); lock.unlock(); lock.unlock(); } // fails: monitor
    }
    static class LocksInOneOrder {
        static void both(Object first, Object second) { synchronized (first) { synchronized (second) {} } }
        public static void main(String[] args) { new Thread(() -> both(a, b)).start(); both(a, b); }
    }
    static class LocksInTwoOrders {
        static void both(Object first, Object second) { synchronized (first) { synchronized (second) {} } } // fails: deadlock
        public static void main(String[] args) { new Thread(() -> both(a, b)).start(); both(b, a); }
    }
    static class WaitsInALoop {
        public static void main(String[] args) throws Exception {
            new Thread(() -> { synchronized (a) { ready = true; a.notify(); } }).start();
            synchronized (a) { synchronized (a) { while (!ready) a.wait(); } a.notify(); }
        }
    }
    static class MissesTheSignal {
        public static void main(String[] args) throws Exception {
            new Thread(() -> { synchronized (a) { a.notify(); } }).start();
            synchronized (a) { a.wait(); } // fails: deadlock
        }
    }
    static class InterruptedWhileWaiting {
        public static void main(String[] args) throws Exception {
            Thread t = new Thread(() -> { synchronized (a) { try { a.wait(); } catch (InterruptedException e) { a.notify(); ready = true; } } });
            t.start();
            t.interrupt();
            t.join();
            assert ready;
        }
    }
    static class JoinGivesUpTheMonitor {
        public static void main(String[] args) throws Exception {
            Thread t = new Thread(() -> { synchronized (Thread.currentThread()) {} });
            synchronized (t) { t.start(); t.join(); }
        }
    }
    static class DaemonOutlivesMain {
        public static void main(String[] args) { Thread t = new Thread(() -> { while (true) Thread.yield(); }); t.setDaemon(true); t.start(); }
    }
    static class TrueContracts {
        //@ given int unknown;
        //@ context Perm(a[*], 1) ** unknown > 0;
        //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == \old(a[i]) + 1);
        static void raise(int[] a) {
            //@ loop_invariant 0 <= i && i <= a.length;
            for (int i = 0; i < a.length; i++) a[i]++;
        }
        public static void main(String[] args) { raise(new int[] {1, 2}); }
    }
    static class FalsePostcondition {
        //@ context Perm(a[*], 1);
        //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == \old(a[i]) + 1);
        static void raise(int[] a) { a[0]++; } // fails: postcondition
        public static void main(String[] args) { raise(new int[] {1, 2}); }
    }
    static class FalsePrecondition {
        int n;
        //@ resource atLeast(int least) = Perm(n, 1) ** n >= least;
        //@ requires atLeast(1);
        void use() {}
        public static void main(String[] args) { new FalsePrecondition().use(); } // fails: precondition
    }
    static class FalseAssertion {
        //@ static pure int twice(int n) = n + n;
        public static void main(String[] args) { /*@ assert twice(args.length + 1) == 1; @*/ } // fails: assertion
    }
    static class FalseLoopInvariant {
        public static void main(String[] args) { /*@ loop_invariant i < 2; @*/ for (int i = 0; i < 2; i++) {} } // fails: loop-invariant
    }
    static class UndeclaredException {
        //@ signals (IllegalArgumentException e) true;
        static void fail() { throw new IllegalStateException(); } // fails: exception
        public static void main(String[] args) { try { fail(); } catch (RuntimeException e) {} }
    }
    static class InvariantBrokenOnlyInside {
        int n;
        //@ resource inv() = Perm(n, 1) ** n == 0;
        public static void main(String[] args) { var it = new InvariantBrokenOnlyInside(); synchronized (it) { synchronized (it) { it.n++; } it.n--; } }
    }
    static class InvariantBrokenAtRelease {
        int n;
        //@ guards Perm(n, 1) ** n == 0;
        final Lock lock = new ReentrantLock();
        public static void main(String[] args) { var it = new InvariantBrokenAtRelease(); it.lock.lock(); it.n++; it.lock.unlock(); } // fails: monitor-invariant
    }
}
