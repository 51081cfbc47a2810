package java.lang;

public final class Short extends Number implements Comparable<Short> {
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;
    public static final int SIZE = 16;
    public static final int BYTES = 2;

    //@ ensures \result != null ** (short) \result == s;
    public static Short valueOf(short s);
    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static Short valueOf(String s, int radix) throws NumberFormatException;
    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static Short valueOf(String s) throws NumberFormatException;

    //@ ensures \result == (short) this;
    public /*@ pure @*/ short shortValue();
    //@ ensures \result == (other instanceof Short && (short) (Short) other == (short) this);
    public /*@ pure @*/ boolean equals(@Inspects Object other);
    //@ ensures true;
    public /*@ pure @*/ int hashCode();
    //@ ensures true;
    public static /*@ pure @*/ int hashCode(short value);
    //@ ensures (\result < 0 <==> x < y) && (\result == 0 <==> x == y);
    public static /*@ pure @*/ int compare(short x, short y);
    //@ signals (NullPointerException e) anotherShort == null;
    public /*@ pure @*/ int compareTo(Short anotherShort);
    //@ signals (NumberFormatException e) true;
    public static short parseShort(String s, int radix) throws NumberFormatException;
    //@ signals (NumberFormatException e) true;
    public static short parseShort(String s) throws NumberFormatException;

    //@ ensures \result != null;
    public static String toString(short s);
    //@ ensures \result != null;
    public String toString();
    //@ ensures \result == (short) this;
    public /*@ pure @*/ int intValue();
    //@ ensures \result == (short) this;
    public /*@ pure @*/ long longValue();
}
