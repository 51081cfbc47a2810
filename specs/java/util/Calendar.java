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

    //@ ensures \result != null ** \result.state(1);
    public static Calendar getInstance();
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) zone == null;
    public static Calendar getInstance(TimeZone zone);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) aLocale == null;
    public static Calendar getInstance(Locale aLocale);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) zone == null || aLocale == null;
    public static Calendar getInstance(TimeZone zone, Locale aLocale);

    //@ context state(1);
    //@ signals (RuntimeException e) true;
    public int get(int field);
    //@ context state(1);
    //@ signals (RuntimeException e) true;
    public abstract void add(int field, int amount);

    //@ context state(1);
    //@ signals (RuntimeException e) true;
    public void set(int field, int value);
    //@ context state(1);
    //@ signals (RuntimeException e) true;
    public final void set(int year, int month, int date);
    //@ context state(1);
    //@ signals (RuntimeException e) true;
    public final void set(int year, int month, int date, int hourOfDay, int minute);
    //@ context state(1);
    //@ signals (RuntimeException e) true;
    public final void set(int year, int month, int date, int hourOfDay, int minute, int second);

    //@ context state(1);
    //@ signals (RuntimeException e) true;
    public long getTimeInMillis();
    //@ context state(1);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (RuntimeException e) true;
    public final Date getTime();

    //@ context state(1) ** date.state(read);
    //@ signals (NullPointerException e) date == null;
    public final void setTime(Date date);

    //@ context state(1);
    public void setTimeInMillis(long millis);

    //@ context state(read) ** anotherCalendar.state(read);
    //@ signals (NullPointerException e) anotherCalendar == null;
    //@ signals (IllegalArgumentException e) true;
    public int compareTo(Calendar anotherCalendar);

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
