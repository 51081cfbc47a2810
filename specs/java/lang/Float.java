package java.lang;

public final class Float extends Number implements Comparable<Float> {
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
    public static final float NaN = 0.0f / 0.0f;
    public static final float MAX_VALUE = 3.4028235E38f;
    public static final float MIN_VALUE = 1.4E-45f;

    //@ ensures \result != null;
    //@ signals (NullPointerException e) s == null;
    //@ signals (NumberFormatException e) true;
    public static Float valueOf(String s) throws NumberFormatException;
    //@ ensures \result != null;
    public static Float valueOf(float f);

    //@ signals (NullPointerException e) s == null;
    //@ signals (NumberFormatException e) true;
    public static float parseFloat(String s) throws NumberFormatException;
    //@ ensures true;
    public float floatValue();
    //@ ensures true;
    public double doubleValue();
    //@ ensures true;
    public int intValue();
    //@ ensures true;
    public long longValue();
    //@ ensures true;
    public static boolean isNaN(float v);
    //@ ensures true;
    public boolean isNaN();
    //@ ensures true;
    public boolean isInfinite();
    //@ ensures true;
    public static boolean isInfinite(float v);

    //@ ensures true;
    public static boolean isFinite(float f);
    //@ ensures true;
    public static int compare(float f1, float f2);
    //@ signals (NullPointerException e) anotherFloat == null;
    public int compareTo(Float anotherFloat);
    //@ ensures true;
    public static int floatToRawIntBits(float value);
    //@ ensures true;
    public boolean equals(@Inspects Object other);
    //@ ensures true;
    public int hashCode();
    //@ ensures true;
    public static int hashCode(float value);
    //@ ensures \result != null;
    public static String toString(float f);
    //@ ensures \result != null;
    public String toString();

    //@ ensures true;
    public static int floatToIntBits(float value);
    //@ ensures true;
    public static float intBitsToFloat(int bits);
}
