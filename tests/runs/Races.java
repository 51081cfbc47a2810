import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

// Each class with a `main` is a case. It fails at its marked line, or has no fault.
class Races {
    static int x;
    static volatile boolean flag;

    static Thread fork(Runnable task) { Thread t = new Thread(task); t.start(); return t; }

    static class WriteAndWrite {
        public static void main(String[] args) { fork(() -> x = 1); x = 2; } // fails: race
    }
    static class ReadAndRead {
        public static void main(String[] args) { x = 1; fork(() -> System.out.println(x)); System.out.println(x); }
    }
    static class Joined {
        public static void main(String[] args) throws Exception { fork(() -> x = 1).join(); x = 2; }
    }
    static class JoinedWithTimeLimit {
        public static void main(String[] args) throws Exception { fork(() -> x = 1).join(10); x = 2; } // fails: race
    }
    static class JoinedBeforeTheStart {
        public static void main(String[] args) throws Exception { Thread t = new Thread(() -> x = 1); t.join(); t.start(); x = 2; } // fails: race
    }
    static class SeenDead {
        public static void main(String[] args) { Thread t = fork(() -> x = 1); while (t.isAlive()) Thread.yield(); x = 2; }
    }
    static class Slept {
        public static void main(String[] args) throws Exception { fork(() -> x = 1); Thread.sleep(100); x = 2; } // fails: race
    }
    static class OneLock {
        static synchronized void add() { x++; }
        public static void main(String[] args) { fork(OneLock::add); add(); }
    }
    static class TwoLocks {
        synchronized void add() { x++; } // fails: race
        public static void main(String[] args) { fork(new TwoLocks()::add); new TwoLocks().add(); }
    }
    static class OnlyAfterAPreemption {
        static synchronized void sync() {}
        public static void main(String[] args) { fork(() -> { sync(); x = 1; }); flag = true; x = 2; sync(); } // fails: race
    }
    static class SpinsOnAVolatile {
        public static void main(String[] args) { fork(() -> { x = 1; flag = true; }); while (!flag) {} x++; }
    }
    static class SpinsOnAPlainField {
        public static void main(String[] args) { fork(() -> { flag = true; x = 1; }); while (x == 0) {} } // fails: race
    }
    static class OtherElements {
        public static void main(String[] args) { int[] a = new int[2]; fork(() -> a[0]++); a[1]++; }
    }
    static class SameElement {
        public static void main(String[] args) { int[] a = new int[2]; fork(() -> a[0]++); Arrays.fill(a, 1); } // fails: race
    }
    static class ReadersAndAWriter {
        static final ReadWriteLock lock = new ReentrantReadWriteLock();
        static void read() { lock.readLock().lock(); int seen = x; lock.readLock().unlock(); }
        public static void main(String[] args) { fork(() -> read()); lock.writeLock().lock(); x++; lock.writeLock().unlock(); read(); }
    }
    static class ReadersThatWrite {
        static final ReadWriteLock lock = new ReentrantReadWriteLock();
        static void add() { lock.readLock().lock(); x++; lock.readLock().unlock(); } // fails: race
        public static void main(String[] args) { fork(() -> add()); add(); }
    }
    static class TriedLock {
        static final Lock lock = new ReentrantLock();
        static void add() { if (lock.tryLock()) { x++; lock.unlock(); } }
        public static void main(String[] args) { fork(() -> add()); add(); }
    }
    static class TriedLockIgnored {
        static final Lock lock = new ReentrantLock();
        static void add() { boolean has = lock.tryLock(); x++; if (has) lock.unlock(); } // fails: race
        public static void main(String[] args) { fork(() -> add()); add(); }
    }
    static class SharedList {
        public static void main(String[] args) { List<Integer> all = new ArrayList<>(); fork(() -> all.add(1)); all.size(); } // fails: race
    }
    static class SharedMapView {
        public static void main(String[] args) { Map<Integer, Integer> all = new HashMap<>(); Set<Integer> keys = all.keySet(); fork(() -> all.put(1, 1)); keys.size(); } // fails: race
    }
    static class ConcurrentMapIsAtomic {
        public static void main(String[] args) throws Exception {
            Map<String, Integer> counts = new ConcurrentHashMap<>();
            Runnable count = () -> counts.merge("a", 1, (a, b) -> { flag = true; return a + b; });
            Thread t = fork(count);
            count.run();
            count.run();
            t.join();
            assert counts.get("a") == 3;
        }
    }
    static class HandedThroughAQueue {
        public static void main(String[] args) throws Exception {
            BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
            fork(() -> { x = 1; queue.add(1); });
            queue.take();
            x++;
        }
    }
    static class Latched {
        public static void main(String[] args) throws Exception { CountDownLatch done = new CountDownLatch(1); fork(() -> { x = 1; done.countDown(); }); done.await(); x++; }
    }
    static class LatchedTooSoon {
        public static void main(String[] args) throws Exception { CountDownLatch done = new CountDownLatch(1); fork(() -> { done.countDown(); x = 1; }); done.await(); x++; } // fails: race
    }
    static class OnePermit {
        static void add(Semaphore permits) { permits.acquireUninterruptibly(); x++; permits.release(); }
        public static void main(String[] args) { Semaphore permits = new Semaphore(1); fork(() -> add(permits)); add(permits); }
    }
    static class TwoPermits {
        static void add(Semaphore permits) { permits.acquireUninterruptibly(); x++; permits.release(); } // fails: race
        public static void main(String[] args) { Semaphore permits = new Semaphore(2); fork(() -> add(permits)); add(permits); }
    }
    static class Barrier {
        public static void main(String[] args) throws Exception {
            CyclicBarrier barrier = new CyclicBarrier(2);
            Executors.newCachedThreadPool().submit(() -> { x = 1; return barrier.await(); });
            barrier.await();
            x++;
        }
    }
    static class PoolOfOne {
        public static void main(String[] args) throws Exception { ExecutorService pool = Executors.newSingleThreadExecutor(); pool.execute(() -> x++); assert pool.submit(() -> ++x).get() == 2; x++; }
    }
    static class PoolOfTwo {
        public static void main(String[] args) { ExecutorService pool = Executors.newFixedThreadPool(2); pool.execute(() -> x++); pool.execute(() -> x++); } // fails: race
    }
    static class PoolAwaited {
        public static void main(String[] args) throws Exception { ExecutorService pool = Executors.newFixedThreadPool(2); pool.execute(() -> x++); pool.shutdown(); if (pool.awaitTermination(1, TimeUnit.DAYS)) x++; }
    }
    static class Async {
        public static void main(String[] args) { CompletableFuture.runAsync(() -> x++).join(); x++; }
    }
    static class InitializedOnce {
        static class Holder { static int[] table = {1}; }
        public static void main(String[] args) { fork(() -> System.out.println(Holder.table[0])); assert Holder.table[0] == 1; }
    }
    static class AtomicUpdate {
        public static void main(String[] args) throws Exception { AtomicInteger n = new AtomicInteger(); Thread t = fork(n::incrementAndGet); n.updateAndGet(old -> old + 1); t.join(); assert n.get() == 2; }
    }
    static class LostUpdate {
        public static void main(String[] args) throws Exception { AtomicInteger n = new AtomicInteger(); Thread t = fork(n::incrementAndGet); n.set(n.get() + 1); t.join(); assert n.get() == 2; } // fails: assertion
    }
}
