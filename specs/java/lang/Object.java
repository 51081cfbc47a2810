package java.lang;

// The prover itself gives wait, notify and notifyAll their meaning: they act on the lockset.
public class Object {
    //@ public resource inv() = true;

    //@ ensures true;
    public Object() {}

    //@ ensures \result != null;
    @Calls({})
    public final /*@ pure @*/ Class<?> getClass();

    @Calls({}) @Unknown @Reads
    public boolean equals(@Reads Object other);

    @Calls({}) @Unknown @Reads
    public int hashCode();

    //@ ensures \result != null;
    @Reads
    public String toString();

    @Clones
    protected Object clone() throws CloneNotSupportedException;

    @Calls({}) @Waits("monitor")
    public final void wait() throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0;
    @Calls({}) @Waits("monitor")
    public final void wait(long millis) throws InterruptedException;

    //@ signals (IllegalArgumentException e) millis < 0 || nanos < 0 || nanos > 999999;
    @Calls({}) @Waits("monitor")
    public final void wait(long millis, int nanos) throws InterruptedException;

    @Calls({}) @Notifies("monitor")
    public final void notify();

    @Calls({}) @Notifies("monitor")
    public final void notifyAll();
}
