package java.util;

public class Date implements java.io.Serializable, Cloneable, Comparable<Date>, jverify.Mutable {
    //@ ensures state(1);
    public Date() {}
    //@ ensures state(1);
    public Date(long date) {}
    //@ ensures state(1);
    //@ signals (RuntimeException e) true;
    public Date(int year, int month, int date) {}
    //@ ensures state(1);
    //@ signals (RuntimeException e) true;
    public Date(int year, int month, int date, int hrs, int min) {}
    //@ ensures state(1);
    //@ signals (RuntimeException e) true;
    public Date(int year, int month, int date, int hrs, int min, int sec) {}
    //@ ensures state(1);
    //@ signals (RuntimeException e) true;
    public Date(String s) {}

    //@ context state(read);
    public long getTime();

    //@ context state(read) ** when.state(read);
    //@ signals (NullPointerException e) when == null;
    public boolean before(Date when);
    //@ context state(read) ** when.state(read);
    //@ signals (NullPointerException e) when == null;
    public boolean after(Date when);

    //@ context state(read) ** anotherDate.state(read);
    //@ signals (NullPointerException e) anotherDate == null;
    public int compareTo(Date anotherDate);

    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (UnsupportedOperationException e) \typeof(this) != \type(Date);
    public java.time.Instant toInstant();

    //@ context state(1);
    public void setTime(long time);

    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) instant == null;
    //@ signals (IllegalArgumentException e) true;
    public static Date from(java.time.Instant instant);

    //@ context state(read);
    //@ ensures \result instanceof Date ** ((Date) \result).state(1);
    public Object clone();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
