package java.util.concurrent;

public enum TimeUnit {
    NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS;

    //@ ensures true;
    public /*@ pure @*/ long toNanos(long duration);
    //@ ensures true;
    public /*@ pure @*/ long toMicros(long duration);
    //@ ensures true;
    public /*@ pure @*/ long toMillis(long duration);
    //@ ensures true;
    public /*@ pure @*/ long toSeconds(long duration);
    //@ ensures true;
    public /*@ pure @*/ long toMinutes(long duration);
    //@ signals (NullPointerException e) sourceUnit == null;
    public long convert(long sourceDuration, TimeUnit sourceUnit);
    //@ signals (NullPointerException e) duration == null;
    public long convert(java.time.Duration duration);
    //@ ensures true;
    public void sleep(long timeout) throws InterruptedException;
    //@ ensures true;
    @Waits("argument")
    public void timedWait(@Inspects Object monitor, long timeout) throws InterruptedException;
}
