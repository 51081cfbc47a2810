package java.time;

public final class Duration implements Comparable<Duration>, java.io.Serializable {
    public static final Duration ZERO;

    //@ ensures \result != null;
    public static Duration ofNanos(long nanos);
    //@ ensures \result != null;
    public static Duration ofMillis(long millis);
    //@ ensures \result != null;
    public static Duration ofSeconds(long seconds);
    //@ ensures \result != null;
    //@ signals (ArithmeticException e) true;
    public static Duration ofSeconds(long seconds, long nanoAdjustment);
    //@ ensures true;
    public long getSeconds();
    //@ ensures true;
    public long toSeconds();
    //@ ensures true;
    public boolean isZero();
    //@ ensures true;
    public boolean isNegative();

    //@ signals (NullPointerException e) otherDuration == null;
    public int compareTo(Duration otherDuration);
    //@ ensures true;
    public boolean equals(@Inspects Object other);
    //@ ensures true;
    public int hashCode();
    //@ ensures \result != null;
    public String toString();
    //@ ensures \result != null;
    //@ signals (ArithmeticException e) minutes * 60 < Long.MIN_VALUE || minutes * 60 > Long.MAX_VALUE;
    public static Duration ofMinutes(long minutes);
    //@ ensures \result != null;
    //@ signals (ArithmeticException e) hours * 3600 < Long.MIN_VALUE || hours * 3600 > Long.MAX_VALUE;
    public static Duration ofHours(long hours);
    //@ signals (ArithmeticException e) true;
    public long toMillis();

    //@ signals (ArithmeticException e) true;
    public long toNanos();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) duration == null;
    //@ signals (ArithmeticException e) true;
    public Duration plus(Duration duration);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Duration plus(long amountToAdd, java.time.temporal.TemporalUnit unit);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) duration == null;
    //@ signals (ArithmeticException e) true;
    public Duration minus(Duration duration);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Duration minus(long amountToSubtract, java.time.temporal.TemporalUnit unit);

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static Duration between(java.time.temporal.Temporal startInclusive, java.time.temporal.Temporal endExclusive);

    //@ ensures true;
    public int getNano();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static Duration of(long amount, java.time.temporal.TemporalUnit unit);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public Duration abs();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static Duration parse(@Reads @Printed({"length", "charAt", "subSequence"}) CharSequence text);
}
