package java.time;

public final class Instant implements Comparable<Instant>, java.io.Serializable {
    public static final Instant EPOCH;

    //@ ensures \result != null;
    public static Instant now();
    public static Instant now(Clock clock);
    //@ ensures \result != null;
    public static Instant ofEpochMilli(long epochMilli);
    //@ ensures true;
    public long getEpochSecond();
    //@ signals (NullPointerException e) otherInstant == null;
    public boolean isBefore(Instant otherInstant);
    //@ signals (NullPointerException e) otherInstant == null;
    public boolean isAfter(Instant otherInstant);
    //@ signals (NullPointerException e) otherInstant == null;
    public int compareTo(Instant otherInstant);
    //@ ensures true;
    public boolean equals(@Inspects Object other);
    //@ ensures true;
    public int hashCode();

    //@ ensures \result != null;
    public String toString();
    //@ signals (ArithmeticException e) true;
    public long toEpochMilli();

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static Instant ofEpochSecond(long epochSecond);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static Instant ofEpochSecond(long epochSecond, long nanoAdjustment);

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Instant plus(java.time.temporal.TemporalAmount amountToAdd);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Instant plus(long amountToAdd, java.time.temporal.TemporalUnit unit);

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Instant minus(java.time.temporal.TemporalAmount amountToSubtract);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Instant minus(long amountToSubtract, java.time.temporal.TemporalUnit unit);

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Instant plusMillis(long millisToAdd);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Instant plusSeconds(long secondsToAdd);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static Instant parse(@Printed({"length", "charAt", "subSequence"}) CharSequence text);
}
