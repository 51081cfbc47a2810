package java.lang;

// The prover itself gives wait, notify and notifyAll their meaning: they act on the lockset.
public class Object {
    //@ public resource inv() = true;

    //@ ensures true;
    public Object() {}

    //@ ensures \result != null;
    @Calls({})
    public final /*@ pure @*/ Class<?> getClass();

    @Calls({})
    public boolean equals(Object other);

    @Calls({})
    public int hashCode();

    //@ ensures \result != null;
    public String toString();

    protected Object clone() throws CloneNotSupportedException;

    @Calls({})
    public final void wait() throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0;
    @Calls({})
    public final void wait(long millis) throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0 || nanos < 0 || nanos > 999999;
    @Calls({})
    public final void wait(long millis, int nanos) throws InterruptedException;

    @Calls({})
    public final void notify();

    @Calls({})
    public final void notifyAll();
}
