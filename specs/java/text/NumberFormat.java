package java.text;

// Formatting and parsing write: they use scratch space inside the object.
public abstract class NumberFormat implements java.io.Serializable, Cloneable, jverify.Mutable {
    //@ context state(1);
    //@ ensures \result != null;
    public final String format(double number);
    //@ context state(1);
    //@ ensures \result != null;
    public final String format(long number);
    //@ context state(1);
    //@ context number instanceof jverify.Mutable ==> ((jverify.Mutable) number).state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public StringBuffer format(Object number, StringBuffer toAppendTo, FieldPosition pos);
    //@ context state(1);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public final String format(Object other);
    //@ context state(1);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public abstract StringBuffer format(double number, StringBuffer toAppendTo, FieldPosition pos);
    //@ context state(1);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public abstract StringBuffer format(long number, StringBuffer toAppendTo, FieldPosition pos);

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();

    //@ context state(1);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) input == null;
    public Number parse(String input) throws ParseException;
    //@ context state(1);
    //@ signals (RuntimeException e) true;
    public abstract Number parse(String input, ParsePosition parsePosition);

    //@ ensures \result != null ** \result.state(1);
    public static final NumberFormat getInstance();
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) inLocale == null;
    public static NumberFormat getInstance(java.util.Locale inLocale);

    //@ context state(1);
    public void setMinimumFractionDigits(int newValue);
    //@ context state(1);
    public void setMaximumFractionDigits(int newValue);
}
