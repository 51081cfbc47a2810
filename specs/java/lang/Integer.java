package java.lang;

public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = -2147483648;
    public static final int MAX_VALUE = 2147483647;
    public static final int SIZE = 32;
    public static final int BYTES = 4;

    //@ ensures \result != null ** (int) \result == i;
    public static Integer valueOf(int i);
    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static Integer valueOf(String s, int radix) throws NumberFormatException;
    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static Integer valueOf(String s) throws NumberFormatException;

    //@ ensures \result == (int) this;
    public /*@ pure @*/ int intValue();
    //@ ensures \result == (other instanceof Integer && (int) (Integer) other == (int) this);
    public /*@ pure @*/ boolean equals(@Inspects Object other);
    //@ ensures true;
    public /*@ pure @*/ int hashCode();
    //@ ensures true;
    public static /*@ pure @*/ int hashCode(int value);
    //@ ensures (\result < 0 <==> x < y) && (\result == 0 <==> x == y);
    public static /*@ pure @*/ int compare(int x, int y);
    //@ signals (NullPointerException e) anotherInteger == null;
    public /*@ pure @*/ int compareTo(Integer anotherInteger);

    public static int parseInt(CharSequence s, int beginIndex, int endIndex, int radix) throws NumberFormatException;
    //@ signals (NumberFormatException e) true;
    public static int parseInt(String s, int radix) throws NumberFormatException;
    //@ signals (NumberFormatException e) true;
    public static int parseInt(String s) throws NumberFormatException;

    //@ ensures \result != null;
    public static String toString(int i, int radix);
    //@ ensures \result != null;
    public String toString();
    //@ ensures \result != null;
    public static String toString(int i);

    //@ ensures \result == (int) this;
    public /*@ pure @*/ long longValue();
    //@ ensures true;
    public double doubleValue();
    //@ ensures \result != null;
    public static String toHexString(int i);
    //@ ensures \result != null;
    public static String toBinaryString(int i);
    //@ ensures \result == (a >= b ? a : b);
    public static /*@ pure @*/ int max(int a, int b);
    //@ ensures \result == (a <= b ? a : b);
    public static /*@ pure @*/ int min(int a, int b);
    //@ ensures \result == (i > 0 ? 1 : i < 0 ? -1 : 0);
    public static /*@ pure @*/ int signum(int i);
    //@ ensures 0 <= \result && \result <= 32;
    public static /*@ pure @*/ int bitCount(int i);

    //@ ensures 0 <= \result && \result <= 32;
    public static /*@ pure @*/ int numberOfLeadingZeros(int i);
    //@ ensures 0 <= \result && \result <= 32;
    public static /*@ pure @*/ int numberOfTrailingZeros(int i);
    //@ ensures true;
    public static /*@ pure @*/ int sum(int a, int b);
    //@ ensures true;
    public static /*@ pure @*/ int highestOneBit(int i);
    //@ ensures true;
    public static /*@ pure @*/ int rotateLeft(int i, int distance);
    //@ ensures true;
    public static /*@ pure @*/ int reverseBytes(int i);
    //@ ensures true;
    public static /*@ pure @*/ int rotateRight(int i, int distance);
    //@ ensures true;
    public static /*@ pure @*/ int lowestOneBit(int i);

    //@ ensures true;
    public static Integer getInteger(String nm);
    //@ ensures true;
    public static Integer getInteger(String nm, int val);
    //@ ensures true;
    public static Integer getInteger(String nm, Integer val);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) nm == null;
    //@ signals (NumberFormatException e) true;
    public static Integer decode(String nm) throws NumberFormatException;
}
