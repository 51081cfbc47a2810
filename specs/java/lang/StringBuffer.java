package java.lang;

public final class StringBuffer implements CharSequence, java.io.Serializable, Comparable<StringBuffer>, jverify.Synchronized {
    //@ ensures true;
    public StringBuffer() {}
    //@ signals (NegativeArraySizeException e) capacity < 0;
    public StringBuffer(int capacity) {}
    //@ signals (NullPointerException e) str == null;
    public StringBuffer(String str) {}
    //@ signals (NullPointerException e) text == null;
    public StringBuffer(@Reads @Callback({"length", "charAt"}) CharSequence text) {}

    //@ ensures \result >= 0;
    public synchronized int length();
    //@ signals (IndexOutOfBoundsException e) true;
    public synchronized char charAt(int index);
    //@ signals (IndexOutOfBoundsException e) newLength < 0;
    public synchronized void setLength(int newLength);
    //@ ensures \result != null;
    public synchronized String toString();
    //@ signals (NullPointerException e) other == null;
    public synchronized int compareTo(@Iterates StringBuffer other);

    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(boolean b);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(char c);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(int i);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(long l);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(float f);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(double d);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(String str);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(StringBuffer other);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(@Printed Object other);
    //@ ensures true;
    @Returned
    public synchronized StringBuffer append(@Reads @Callback({"length", "charAt"}) CharSequence text);
    //@ signals (IndexOutOfBoundsException e) true;
    @Returned
    public synchronized StringBuffer append(@Reads @Callback({"length", "charAt"}) CharSequence text, int start, int end);
    //@ signals (NullPointerException e) str == null;
    @Returned
    public synchronized StringBuffer append(@Reads char[] str);
    //@ signals (NullPointerException e) str == null;
    //@ signals (IndexOutOfBoundsException e) true;
    @Returned
    public synchronized StringBuffer append(@Reads char[] str, int offset, int length);

    //@ signals (NullPointerException e) str == null;
    public int indexOf(String str);
    //@ signals (NullPointerException e) str == null;
    public int indexOf(String str, int fromIndex);
    //@ signals (NullPointerException e) str == null;
    public int lastIndexOf(String str);
    //@ signals (NullPointerException e) str == null;
    public int lastIndexOf(String str, int fromIndex);
    //@ ensures true;
    public void ensureCapacity(int minimumCapacity);
    //@ signals (RuntimeException e) true;
    @Returned
    public StringBuffer replace(int start, int end, String str);
}
