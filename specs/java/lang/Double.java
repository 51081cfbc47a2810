package java.lang;

public final class Double extends Number implements Comparable<Double> {
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
    public static final double NaN = 0.0 / 0.0;
    public static final double MAX_VALUE = 1.7976931348623157E308;
    public static final double MIN_VALUE = 4.9E-324;

    //@ ensures \result != null;
    //@ signals (NullPointerException e) s == null;
    //@ signals (NumberFormatException e) true;
    public static Double valueOf(String s) throws NumberFormatException;
    //@ ensures \result != null;
    public static Double valueOf(double d);

    //@ signals (NullPointerException e) s == null;
    //@ signals (NumberFormatException e) true;
    public static double parseDouble(String s) throws NumberFormatException;
    //@ ensures true;
    public double doubleValue();
    //@ ensures true;
    public int intValue();
    //@ ensures true;
    public long longValue();
    //@ ensures true;
    public static boolean isNaN(double v);
    //@ ensures true;
    public boolean isNaN();
    //@ ensures true;
    public boolean isInfinite();
    //@ ensures true;
    public static boolean isInfinite(double v);

    //@ ensures true;
    public static boolean isFinite(double d);
    //@ ensures true;
    public static int compare(double d1, double d2);
    //@ signals (NullPointerException e) anotherDouble == null;
    public int compareTo(Double anotherDouble);
    //@ ensures true;
    public static long doubleToRawLongBits(double value);
    //@ ensures true;
    public boolean equals(@Inspects Object other);
    //@ ensures true;
    public int hashCode();
    //@ ensures true;
    public static int hashCode(double value);
    //@ ensures \result != null;
    public static String toString(double d);
    //@ ensures \result != null;
    public String toString();

    //@ ensures true;
    public static long doubleToLongBits(double value);
    //@ ensures true;
    public static double longBitsToDouble(long bits);
}
