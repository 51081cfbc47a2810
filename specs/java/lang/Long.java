package java.lang;

public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = -9223372036854775808L;
    public static final long MAX_VALUE = 9223372036854775807L;
    public static final int SIZE = 64;
    public static final int BYTES = 8;

    //@ ensures \result != null ** (long) \result == l;
    public static Long valueOf(long l);
    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static Long valueOf(String s, int radix) throws NumberFormatException;
    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static Long valueOf(String s) throws NumberFormatException;

    //@ ensures \result == (long) this;
    public /*@ pure @*/ long longValue();
    //@ ensures \result == (other instanceof Long && (long) (Long) other == (long) this);
    public /*@ pure @*/ boolean equals(@Inspects Object other);
    //@ ensures true;
    public /*@ pure @*/ int hashCode();
    //@ ensures true;
    public static /*@ pure @*/ int hashCode(long value);
    //@ ensures (\result < 0 <==> x < y) && (\result == 0 <==> x == y);
    public static /*@ pure @*/ int compare(long x, long y);
    //@ signals (NullPointerException e) anotherLong == null;
    public /*@ pure @*/ int compareTo(Long anotherLong);

    public static long parseLong(CharSequence s, int beginIndex, int endIndex, int radix) throws NumberFormatException;
    //@ signals (NumberFormatException e) true;
    public static long parseLong(String s, int radix) throws NumberFormatException;
    //@ signals (NumberFormatException e) true;
    public static long parseLong(String s) throws NumberFormatException;

    //@ ensures \result != null;
    public static String toString(long i, int radix);
    //@ ensures \result != null;
    public static String toString(long i);
    //@ ensures \result != null;
    public String toString();

    //@ ensures Integer.MIN_VALUE <= (long) this && (long) this <= Integer.MAX_VALUE ==> \result == (long) this;
    public /*@ pure @*/ int intValue();
    //@ ensures true;
    public double doubleValue();
    //@ ensures \result != null;
    public static String toHexString(long i);
    //@ ensures \result != null;
    public static String toBinaryString(long i);
    //@ ensures \result == (a >= b ? a : b);
    public static /*@ pure @*/ long max(long a, long b);
    //@ ensures \result == (a <= b ? a : b);
    public static /*@ pure @*/ long min(long a, long b);
    //@ ensures \result == (i > 0 ? 1 : i < 0 ? -1 : 0);
    public static /*@ pure @*/ int signum(long i);
    //@ ensures 0 <= \result && \result <= 64;
    public static /*@ pure @*/ int bitCount(long i);

    //@ ensures 0 <= \result && \result <= 64;
    public static /*@ pure @*/ int numberOfLeadingZeros(long i);
    //@ ensures 0 <= \result && \result <= 64;
    public static /*@ pure @*/ int numberOfTrailingZeros(long i);
    //@ ensures true;
    public static /*@ pure @*/ long sum(long a, long b);
    //@ ensures true;
    public static /*@ pure @*/ long highestOneBit(long i);
    //@ ensures true;
    public static /*@ pure @*/ long rotateLeft(long i, int distance);
    //@ ensures true;
    public static /*@ pure @*/ long reverseBytes(long i);
    //@ ensures true;
    public static /*@ pure @*/ long rotateRight(long i, int distance);
    //@ ensures true;
    public static /*@ pure @*/ long lowestOneBit(long i);

    //@ ensures true;
    public static Long getLong(String nm);
    //@ ensures true;
    public static Long getLong(String nm, long val);
    //@ ensures true;
    public static Long getLong(String nm, Long val);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) nm == null;
    //@ signals (NumberFormatException e) true;
    public static Long decode(String nm) throws NumberFormatException;
}
