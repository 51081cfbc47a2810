package java.lang;

// The prover itself gives wait, notify and notifyAll their meaning: they act on the lockset.
public class Object {
    //@ public resource inv() = true;

    //@ ensures true;
    public Object() {}

    //@ ensures \result != null;
    public final /*@ pure @*/ Class<?> getClass();

    public boolean equals(Object other);

    public int hashCode();

    //@ ensures \result != null;
    public String toString();

    protected Object clone() throws CloneNotSupportedException;

    public final void wait() throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0;
    public final void wait(long millis) throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0 || nanos < 0 || nanos > 999999;
    public final void wait(long millis, int nanos) throws InterruptedException;

    public final void notify();

    public final void notifyAll();
}
