package java.text;

// Formatting and parsing write: they use scratch space inside the object.
public abstract class NumberFormat implements java.io.Serializable, Cloneable, jverify.Mutable {
    // Whether its rounding mode is ever UNNECESSARY, which no stub says.
    //@ ghost final boolean isExact;

    //@ ensures \result != null;
    //@ signals (ArithmeticException e) isExact;
    @Writes @Refuses("ArithmeticException")
    public final String format(double number);
    //@ ensures \result != null;
    @Writes
    public final String format(long number);
    //@ context number instanceof jverify.Mutable ==> ((jverify.Mutable) number).state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public StringBuffer format(@Reads Object number, StringBuffer toAppendTo, FieldPosition pos);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public final String format(@Reads Object other);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public abstract StringBuffer format(double number, StringBuffer toAppendTo, FieldPosition pos);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public abstract StringBuffer format(long number, StringBuffer toAppendTo, FieldPosition pos);

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    @Reads
    public String toString();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) input == null;
    @Writes
    public Number parse(String input) throws ParseException;
    //@ signals (RuntimeException e) true;
    @Writes
    public abstract Number parse(String input, ParsePosition parsePosition);

    //@ ensures \result != null;
    @Fresh
    public static final NumberFormat getInstance();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) inLocale == null;
    @Fresh
    public static NumberFormat getInstance(java.util.Locale inLocale);

    //@ ensures true;
    @Writes
    public void setMinimumFractionDigits(int newValue);
    //@ ensures true;
    @Writes
    public void setMaximumFractionDigits(int newValue);
}
