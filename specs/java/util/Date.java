package java.util;

public class Date implements java.io.Serializable, Cloneable, Comparable<Date>, jverify.Mutable {
    //@ ensures true;
    @Fresh
    public Date() {}
    //@ ensures true;
    @Fresh
    public Date(long date) {}
    //@ signals (RuntimeException e) true;
    @Fresh
    public Date(int year, int month, int date) {}
    //@ signals (RuntimeException e) true;
    @Fresh
    public Date(int year, int month, int date, int hrs, int min) {}
    //@ signals (RuntimeException e) true;
    @Fresh
    public Date(int year, int month, int date, int hrs, int min, int sec) {}
    //@ signals (RuntimeException e) true;
    @Fresh
    public Date(String s) {}

    //@ ensures true;
    @Reads
    public long getTime();

    //@ signals (NullPointerException e) when == null;
    @Reads
    public boolean before(@Reads Date when);
    //@ signals (NullPointerException e) when == null;
    @Reads
    public boolean after(@Reads Date when);

    //@ signals (NullPointerException e) anotherDate == null;
    @Reads
    public int compareTo(@Reads Date anotherDate);

    //@ ensures \result != null;
    //@ signals (UnsupportedOperationException e) \typeof(this) != \type(Date);
    @Reads
    public java.time.Instant toInstant();

    //@ ensures true;
    @Writes
    public void setTime(long time);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) instant == null;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public static Date from(java.time.Instant instant);

    //@ ensures \result instanceof Date ** ((Date) \result).state(1);
    @Reads
    public Object clone();

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    // It works out the calendar fields, and keeps them.
    @Writes
    public String toString();
}
