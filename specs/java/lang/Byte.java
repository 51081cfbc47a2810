package java.lang;

public final class Byte extends Number implements Comparable<Byte> {
    public static final byte MIN_VALUE = -128;
    public static final byte MAX_VALUE = 127;
    public static final int SIZE = 8;
    public static final int BYTES = 1;

    //@ ensures \result != null ** (byte) \result == b;
    public static Byte valueOf(byte b);
    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static Byte valueOf(String s, int radix) throws NumberFormatException;
    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static Byte valueOf(String s) throws NumberFormatException;

    //@ ensures \result == (byte) this;
    public /*@ pure @*/ byte byteValue();
    //@ ensures \result == (other instanceof Byte && (byte) (Byte) other == (byte) this);
    public /*@ pure @*/ boolean equals(@Inspects Object other);
    //@ ensures true;
    public /*@ pure @*/ int hashCode();
    //@ ensures true;
    public static /*@ pure @*/ int hashCode(byte value);
    //@ ensures (\result < 0 <==> x < y) && (\result == 0 <==> x == y);
    public static /*@ pure @*/ int compare(byte x, byte y);
    //@ signals (NullPointerException e) anotherByte == null;
    public /*@ pure @*/ int compareTo(Byte anotherByte);
    //@ signals (NumberFormatException e) true;
    public static byte parseByte(String s, int radix) throws NumberFormatException;
    //@ signals (NumberFormatException e) true;
    public static byte parseByte(String s) throws NumberFormatException;

    //@ ensures \result != null;
    public static String toString(byte b);
    //@ ensures \result != null;
    public String toString();
    //@ ensures \result == (byte) this;
    public /*@ pure @*/ int intValue();
    //@ ensures \result == (byte) this;
    public /*@ pure @*/ long longValue();
}
