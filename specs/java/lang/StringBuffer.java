package java.lang;

public final class StringBuffer implements CharSequence, java.io.Serializable, Comparable<StringBuffer> {
    //@ ensures true;
    public StringBuffer() {}
    //@ signals (NegativeArraySizeException e) capacity < 0;
    public StringBuffer(int capacity) {}
    //@ signals (NullPointerException e) str == null;
    public StringBuffer(String str) {}
    //@ signals (NullPointerException e) text == null;
    public StringBuffer(@Printed CharSequence text) {}

    //@ ensures \result >= 0;
    public synchronized int length();
    //@ signals (IndexOutOfBoundsException e) true;
    public synchronized char charAt(int index);
    //@ signals (IndexOutOfBoundsException e) newLength < 0;
    public synchronized void setLength(int newLength);
    //@ ensures \result != null;
    public synchronized String toString();
    //@ signals (NullPointerException e) other == null;
    public synchronized int compareTo(StringBuffer other);

    //@ ensures \result == this;
    public synchronized StringBuffer append(boolean b);
    //@ ensures \result == this;
    public synchronized StringBuffer append(char c);
    //@ ensures \result == this;
    public synchronized StringBuffer append(int i);
    //@ ensures \result == this;
    public synchronized StringBuffer append(long l);
    //@ ensures \result == this;
    public synchronized StringBuffer append(float f);
    //@ ensures \result == this;
    public synchronized StringBuffer append(double d);
    //@ ensures \result == this;
    public synchronized StringBuffer append(String str);
    //@ ensures \result == this;
    public synchronized StringBuffer append(StringBuffer other);
    //@ ensures \result == this;
    public synchronized StringBuffer append(@Printed Object other);
    //@ ensures \result == this;
    public synchronized StringBuffer append(@Printed CharSequence text);
    //@ ensures \result == this;
    //@ signals (IndexOutOfBoundsException e) true;
    public synchronized StringBuffer append(@Printed CharSequence text, int start, int end);
    //@ context str != null ==> Perm(str[*], read);
    //@ ensures \result == this;
    //@ signals (NullPointerException e) str == null;
    public synchronized StringBuffer append(char[] str);
    //@ context str != null ==> Perm(str[*], read);
    //@ ensures \result == this;
    //@ signals (NullPointerException e) str == null;
    //@ signals (IndexOutOfBoundsException e) true;
    public synchronized StringBuffer append(char[] str, int offset, int length);
}
