package java.text;

import java.util.Date;

// Formatting and parsing write: they use scratch space inside the object.
public abstract class DateFormat implements java.io.Serializable, Cloneable, jverify.Mutable {
    //@ context state(1) ** date.state(read);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) date == null;
    public final String format(Date date);
    //@ context state(1);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public final StringBuffer format(Object other, StringBuffer toAppendTo, FieldPosition fieldPosition);
    //@ context state(1);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public final String format(Object other);
    //@ context state(1) ** date.state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public abstract StringBuffer format(Date date, StringBuffer toAppendTo, FieldPosition fieldPosition);

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();

    //@ context state(1);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) input == null;
    public Date parse(String input) throws ParseException;
    //@ context state(1);
    //@ ensures \result.state(1);
    //@ signals (RuntimeException e) true;
    public abstract Date parse(String input, ParsePosition pos);

    //@ context state(1);
    public void setLenient(boolean lenient);
    //@ context state(1);
    //@ signals (NullPointerException e) zone == null;
    public void setTimeZone(java.util.TimeZone zone);
}
