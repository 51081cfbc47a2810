package java.math;

public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO;
    public static final BigInteger ONE;
    public static final BigInteger TEN;

    //@ signals (NullPointerException e) val == null;
    //@ signals (NumberFormatException e) true;
    public BigInteger(String val) {}
    public BigInteger(byte[] val) {}
    public BigInteger(int signum, byte[] magnitude) {}
    public BigInteger(String val, int radix) {}
    public BigInteger(int numBits, java.util.Random rnd) {}
    public BigInteger(int bitLength, int certainty, java.util.Random rnd) {}
    public BigInteger(byte[] val, int off, int len) {}
    public BigInteger(int signum, byte[] magnitude, int off, int len) {}

    //@ ensures \result != null;
    public static BigInteger valueOf(long val);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) val == null;
    public BigInteger add(BigInteger val);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) val == null;
    public BigInteger subtract(BigInteger val);
    //@ ensures \result != null;
    public BigInteger negate();
    //@ ensures \result != null;
    public BigInteger abs();
    //@ signals (NullPointerException e) val == null;
    public int compareTo(BigInteger val);
    //@ ensures true;
    public int intValue();

    //@ ensures true;
    public long longValue();
    //@ ensures true;
    public double doubleValue();
    //@ ensures true;
    public boolean equals(@Inspects Object x);
    //@ ensures true;
    public int hashCode();
    //@ ensures \result != null;
    public String toString(int radix);
    //@ ensures \result != null;
    public String toString();
    //@ ensures -1 <= \result && \result <= 1;
    public /*@ pure @*/ int signum();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) val == null;
    public BigInteger multiply(BigInteger val);

    //@ ensures true;
    public int bitLength();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) val == null;
    //@ signals (ArithmeticException e) val != null && val.signum() == 0;
    public BigInteger divide(BigInteger val);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) val == null;
    //@ signals (ArithmeticException e) val != null && val.signum() == 0;
    public BigInteger remainder(BigInteger val);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) m == null;
    //@ signals (ArithmeticException e) m != null && m.signum() <= 0;
    public BigInteger mod(BigInteger m);
    //@ ensures \result != null;
    //@ signals (ArithmeticException e) true;
    public BigInteger pow(int exponent);

    //@ ensures \result != null;
    //@ signals (ArithmeticException e) true;
    public BigInteger shiftLeft(int n);
    //@ ensures \result != null;
    //@ signals (ArithmeticException e) true;
    public BigInteger shiftRight(int n);
}
