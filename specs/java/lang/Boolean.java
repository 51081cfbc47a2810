package java.lang;

public final class Boolean implements java.io.Serializable, Comparable<Boolean> {
    public static final Boolean TRUE;
    public static final Boolean FALSE;

    //@ ensures \result != null ** (boolean) \result == b;
    public static Boolean valueOf(boolean b);
    //@ ensures \result != null;
    public static Boolean valueOf(String s);
    //@ ensures \result == (boolean) this;
    public /*@ pure @*/ boolean booleanValue();
    //@ ensures \result == (other instanceof Boolean && (boolean) (Boolean) other == (boolean) this);
    public /*@ pure @*/ boolean equals(@Inspects Object other);
    //@ ensures true;
    public /*@ pure @*/ int hashCode();
    //@ ensures true;
    public static /*@ pure @*/ int hashCode(boolean value);
    //@ ensures true;
    public static boolean parseBoolean(String s);
    //@ ensures \result != null;
    public static String toString(boolean b);
    //@ ensures \result != null;
    public String toString();

    //@ ensures true;
    public static /*@ pure @*/ int compare(boolean x, boolean y);
    //@ signals (NullPointerException e) b == null;
    public /*@ pure @*/ int compareTo(Boolean b);

    //@ ensures true;
    public static boolean getBoolean(String name);
}
