package java.text;

import java.util.Date;

// Formatting and parsing write: they use scratch space inside the object.
public abstract class DateFormat implements java.io.Serializable, Cloneable, jverify.Mutable {
    //@ ensures \result != null;
    //@ signals (NullPointerException e) date == null;
    @Writes
    public final String format(@Reads Date date);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public final StringBuffer format(@Reads Object other, StringBuffer toAppendTo, FieldPosition fieldPosition);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public final String format(@Reads Object other);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public abstract StringBuffer format(@Reads Date date, StringBuffer toAppendTo, FieldPosition fieldPosition);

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
    @Writes @Fresh
    public Date parse(String input) throws ParseException;
    //@ ensures \result.state(1);
    //@ signals (RuntimeException e) true;
    @Writes
    public abstract Date parse(String input, ParsePosition pos);

    //@ ensures true;
    @Writes
    public void setLenient(boolean lenient);
    //@ requires zone != null ==> zone.state(read);
    //@ signals (NullPointerException e) zone == null;
    @Writes
    public void setTimeZone(java.util.TimeZone zone);

    @Fresh
    public static final DateFormat getDateInstance();
    @Fresh
    public static final DateFormat getDateInstance(int style);
    @Fresh
    public static final DateFormat getDateInstance(int style, java.util.Locale aLocale);
    @Fresh
    public static final DateFormat getTimeInstance();
    @Fresh
    public static final DateFormat getTimeInstance(int style);
    @Fresh
    public static final DateFormat getTimeInstance(int style, java.util.Locale aLocale);
    @Fresh
    public static final DateFormat getDateTimeInstance();
    @Fresh
    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle);
    @Fresh
    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle, java.util.Locale aLocale);
}
