package jverify.model;

import java.util.function.Supplier;

class ObjectModel {
    private WaitSet waiters;

    public boolean equals(Object other) { return this == other; }
    public int hashCode() { return Vm.identityHashCode(this); }
    public String toString() { return getClass().getName() + "@" + Integer.toHexString(hashCode()); }
    native Class<?> getClass_();

    void wait_() throws InterruptedException { await(false); }
    void wait_(long millis) throws InterruptedException { await(millis != 0); }
    void notify_() { waiters("notify").wakeOne(); }
    void notifyAll_() { waiters("notifyAll").wakeAll(); }

    /** (Red Wait) and (Red Resume). */
    private void await(boolean isTimed) throws InterruptedException {
        Gate woken = waiters("wait").add();
        int depth = Vm.holdCount(this);
        Vm.leave(this);
        Vm.pass(woken, Vm.current().interruption, isTimed);
        waiters.remove(woken);
        Vm.enter(this, depth);
        if (!woken.isOpen && ThreadModel.takeInterrupt()) throw new InterruptedException();
    }

    private WaitSet waiters(String method) {
        if (Vm.holdCount(this) == 0) Vm.monitorError("`" + method + "` is called without the monitor");
        if (waiters == null) waiters = new WaitSet();
        return waiters;
    }
}

final class ClassModel {
    native String getName();
    native String getSimpleName();
}

class EnumModel {
    native int ordinal();
    native String name();
    public String toString() { return name(); }
    public boolean equals(Object other) { return this == other; }
    public int hashCode() { return ordinal(); }
    int compareTo(Object other) { return ordinal() - ((EnumModel) other).ordinal(); }
}

class RecordModel {
    public boolean equals(Object other) {
        if (other == null || other.getClass() != getClass()) return false;
        Object[] own = Vm.components(this), theirs = Vm.components(other);
        for (int i = 1; i < own.length; i += 2) {
            if (!java.util.Objects.equals(own[i], theirs[i])) return false;
        }
        return true;
    }

    public int hashCode() {
        Object[] parts = Vm.components(this);
        int hash = 0;
        for (int i = 1; i < parts.length; i += 2) hash = 31 * hash + (parts[i] == null ? 0 : parts[i].hashCode());
        return hash;
    }

    public String toString() {
        Object[] parts = Vm.components(this);
        Items texts = new Items();
        for (int i = 0; i < parts.length; i += 2) texts.add(parts[i] + "=" + parts[i + 1]);
        return getClass().getSimpleName() + "[" + texts.join() + "]";
    }
}

class ThrowableModel {
    private String message;
    private Throwable cause;

    ThrowableModel() {}
    ThrowableModel(String message) { this.message = message; }
    ThrowableModel(String message, Throwable cause) { this.message = message; this.cause = cause; }
    ThrowableModel(Throwable cause) { this(cause == null ? null : cause.toString(), cause); }
    ThrowableModel(Object detail) { this("" + detail); }

    String getMessage() { return message; }
    Throwable getCause() { return cause; }
    Object initCause(Throwable cause) { this.cause = cause; return this; }
    void printStackTrace() { Vm.print(this + "\n"); }

    public String toString() {
        String detail = ((Throwable) (Object) this).getMessage();
        return detail == null ? getClass().getName() : getClass().getName() + ": " + detail;
    }
}

final class SystemModel {
    private static long millis;

    static long currentTimeMillis() { return ++millis; }
    static long nanoTime() { return 1_000_000 * ++millis; }
    static String lineSeparator() { return "\n"; }
    static int identityHashCode(Object object) { return object == null ? 0 : Vm.identityHashCode(object); }
    static void exit(int status) { Vm.turn(); Vm.exit(); }

    static void arraycopy(Object from, int start, Object to, int offset, int count) {
        if (start < 0 || offset < 0 || count < 0 || count > Vm.length(from) - start || count > Vm.length(to) - offset) {
            throw new ArrayIndexOutOfBoundsException();
        }
        for (int i = 0; i < count; i++) {
            int at = start < offset ? count - 1 - i : i;
            Vm.store(to, offset + at, Vm.load(from, start + at));
        }
    }
}

/** Printing orders nothing here: the JDK's streams do not promise that it does. */
class PrintStreamModel {
    void print(char[] units) { Vm.print(String.valueOf(units)); }
    void print(Object value) { Vm.print("" + value); }
    void println() { Vm.print("\n"); }
    void println(char[] units) { Vm.print(String.valueOf(units) + "\n"); }
    void println(Object value) { Vm.print(value + "\n"); }
    Object printf(String format, Object[] values) { Vm.print(StringModel.format(format, values)); return this; }
    void flush() {}
}

final class ObjectsModel {
    static Object requireNonNull(Object value) { return requireNonNull(value, (String) null); }
    static boolean isNull(Object value) { return value == null; }
    static boolean nonNull(Object value) { return value != null; }
    static String toString(Object value) { return "" + value; }

    static Object requireNonNull(Object value, String message) {
        if (value == null) throw new NullPointerException(message);
        return value;
    }
}

class ThreadLocalModel {
    private final Items threads = new Items(), values = new Items();
    private Supplier<Object> initial;

    static Object withInitial(Supplier<Object> initial) {
        ThreadLocalModel local = (ThreadLocalModel) (Object) new ThreadLocal<Object>();
        local.initial = initial;
        return local;
    }

    Object initialValue() { return initial == null ? null : initial.get(); }

    Object get() {
        if (threads.indexOf(Vm.current()) < 0) set(((ThreadLocal<Object>) (Object) this).initialValue());
        return values.get(threads.indexOf(Vm.current()));
    }

    void set(Object value) {
        remove();
        threads.add(Vm.current());
        values.add(value);
    }

    void remove() {
        int at = threads.indexOf(Vm.current());
        if (at < 0) return;
        threads.remove(at);
        values.remove(at);
    }
}
