package java.math;

public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO;
    public static final BigDecimal ONE;
    public static final BigDecimal TEN;

    //@ signals (NullPointerException e) val == null;
    //@ signals (NumberFormatException e) true;
    public BigDecimal(String val) {}
    //@ ensures true;
    public BigDecimal(int val) {}
    //@ ensures true;
    public BigDecimal(long val) {}
    public BigDecimal(char[] in, int offset, int len) {}
    public BigDecimal(char[] in, int offset, int len, MathContext mc) {}
    public BigDecimal(char[] in) {}
    public BigDecimal(char[] in, MathContext mc) {}
    public BigDecimal(String val, MathContext mc) {}
    public BigDecimal(double val) {}
    public BigDecimal(double val, MathContext mc) {}
    public BigDecimal(BigInteger val) {}
    public BigDecimal(BigInteger val, MathContext mc) {}
    public BigDecimal(BigInteger unscaledVal, int scale) {}
    public BigDecimal(BigInteger unscaledVal, int scale, MathContext mc) {}
    public BigDecimal(int val, MathContext mc) {}
    public BigDecimal(long val, MathContext mc) {}

    //@ ensures \result != null;
    //@ signals (NumberFormatException e) true;
    public static BigDecimal valueOf(double val);
    //@ ensures \result != null;
    public static BigDecimal valueOf(long unscaledVal, int scale);
    //@ ensures \result != null;
    public static BigDecimal valueOf(long val);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) augend == null || mc == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal add(BigDecimal augend, MathContext mc);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) augend == null;
    public BigDecimal add(BigDecimal augend);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) subtrahend == null || mc == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal subtract(BigDecimal subtrahend, MathContext mc);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) subtrahend == null;
    public BigDecimal subtract(BigDecimal subtrahend);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) mc == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal negate(MathContext mc);
    //@ ensures \result != null;
    public BigDecimal negate();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) mc == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal abs(MathContext mc);
    //@ ensures \result != null;
    public BigDecimal abs();

    //@ signals (NullPointerException e) val == null;
    public int compareTo(BigDecimal val);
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
    public String toString();
    //@ ensures -1 <= \result && \result <= 1;
    public /*@ pure @*/ int signum();

    public BigDecimal divide(BigDecimal divisor, int scale, int roundingMode);
    public BigDecimal divide(BigDecimal divisor, int roundingMode);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) divisor == null || roundingMode == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal divide(BigDecimal divisor, int scale, RoundingMode roundingMode);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) divisor == null || roundingMode == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal divide(BigDecimal divisor, RoundingMode roundingMode);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) divisor == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal divide(BigDecimal divisor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) divisor == null || mc == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal divide(BigDecimal divisor, MathContext mc);

    public BigDecimal setScale(int newScale, int roundingMode);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) roundingMode == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal setScale(int newScale, RoundingMode roundingMode);
    //@ ensures \result != null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal setScale(int newScale);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) multiplicand == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal multiply(BigDecimal multiplicand);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) multiplicand == null || mc == null;
    //@ signals (ArithmeticException e) true;
    public BigDecimal multiply(BigDecimal multiplicand, MathContext mc);

    //@ ensures true;
    public int scale();
    //@ ensures \result != null;
    public String toPlainString();
}
