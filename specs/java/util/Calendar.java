package java.util;

// Even the getters write: they compute the fields that are out of date.
public abstract class Calendar implements java.io.Serializable, Cloneable, Comparable<Calendar>, jverify.Mutable {
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int DAY_OF_MONTH = 5;
    public static final int DAY_OF_WEEK = 7;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;

    //@ ensures \result != null;
    @Fresh
    public static Calendar getInstance();
    //@ requires zone != null ==> zone.state(read);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) zone == null;
    @Fresh
    public static Calendar getInstance(TimeZone zone);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) aLocale == null;
    @Fresh
    public static Calendar getInstance(Locale aLocale);
    //@ requires zone != null ==> zone.state(read);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) zone == null || aLocale == null;
    @Fresh
    public static Calendar getInstance(TimeZone zone, Locale aLocale);

    //@ signals (RuntimeException e) true;
    @Writes
    public int get(int field);
    //@ signals (RuntimeException e) true;
    @Writes
    public abstract void add(int field, int amount);

    //@ signals (RuntimeException e) true;
    @Writes
    public void set(int field, int value);
    //@ signals (RuntimeException e) true;
    @Writes
    public final void set(int year, int month, int date);
    //@ signals (RuntimeException e) true;
    @Writes
    public final void set(int year, int month, int date, int hourOfDay, int minute);
    //@ signals (RuntimeException e) true;
    @Writes
    public final void set(int year, int month, int date, int hourOfDay, int minute, int second);

    //@ signals (RuntimeException e) true;
    @Writes
    public long getTimeInMillis();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes @Fresh
    public final Date getTime();

    //@ signals (NullPointerException e) date == null;
    @Writes
    public final void setTime(@Reads Date date);

    //@ ensures true;
    @Writes
    public void setTimeInMillis(long millis);

    //@ signals (NullPointerException e) anotherCalendar == null;
    //@ signals (IllegalArgumentException e) true;
    @Reads
    public int compareTo(@Reads Calendar anotherCalendar);

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    @Reads
    public String toString();

    //@ ensures \result instanceof Calendar ** ((Calendar) \result).state(1);
    @Reads
    public Object clone();
    //@ requires zone != null ==> zone.state(read);
    //@ signals (RuntimeException e) true;
    @Writes
    public void setTimeZone(TimeZone zone);
}
