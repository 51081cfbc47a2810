package java.lang;

public final class StringBuilder implements CharSequence, java.io.Serializable, Comparable<StringBuilder>, jverify.Mutable {
    //@ ensures length() == 0;
    @Fresh
    public StringBuilder() {}
    //@ ensures length() == 0;
    //@ signals (NegativeArraySizeException e) capacity < 0;
    @Fresh
    public StringBuilder(int capacity) {}
    //@ ensures str != null ** length() == str.length();
    //@ signals (NullPointerException e) str == null;
    @Fresh
    public StringBuilder(String str) {}
    //@ signals (NullPointerException e) text == null;
    @Fresh
    public StringBuilder(@Reads @Callback({"length", "charAt"}) CharSequence text) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int length();
    //@ requires state(read);
    //@ ensures \result == (length() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= length();
    @Reads
    public char charAt(int index);

    //@ ensures length() == \old(length()) + 1;
    @Writes @Returned
    public StringBuilder append(char c);
    //@ signals (NullPointerException e) str == null;
    @Writes @Returned
    public StringBuilder append(@Reads char[] str);
    //@ signals (NullPointerException e) str == null;
    //@ signals (IndexOutOfBoundsException e) str != null && (offset < 0 || len < 0 || offset + len > str.length);
    @Writes @Returned
    public StringBuilder append(@Reads char[] str, int offset, int len);
    //@ signals (IndexOutOfBoundsException e) true;
    @Writes @Returned
    public StringBuilder append(@Reads @Callback({"length", "charAt"}) CharSequence s, int start, int end);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(@Printed Object other);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(StringBuffer sb);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(@Reads @Callback({"length", "charAt"}) CharSequence s);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(boolean b);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(long l);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(float f);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(double d);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(String str);
    //@ ensures true;
    @Writes @Returned
    public StringBuilder append(int i);

    //@ ensures length() == newLength;
    //@ signals (IndexOutOfBoundsException e) newLength < 0;
    @Writes
    public void setLength(int newLength);
    //@ ensures length() == \old(length());
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(length());
    @Writes
    public void setCharAt(int index, char ch);
    //@ ensures length() == \old(length()) - 1;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(length());
    @Writes @Returned
    public StringBuilder deleteCharAt(int index);
    //@ signals (IndexOutOfBoundsException e) start < 0 || start > end || start > \old(length());
    @Writes @Returned
    public StringBuilder delete(int start, int end);

    //@ signals (NullPointerException e) str == null;
    //@ signals (IndexOutOfBoundsException e) start < 0 || start > end || start > \old(length());
    @Writes @Returned
    public StringBuilder replace(int start, int end, String str);
    //@ ensures length() == \old(length());
    @Writes @Returned
    public StringBuilder reverse();

    //@ ensures -1 <= \result && \result <= length();
    //@ signals (NullPointerException e) str == null;
    @Reads
    public int indexOf(String str);
    //@ ensures -1 <= \result && \result <= length();
    //@ signals (NullPointerException e) str == null;
    @Reads
    public int indexOf(String str, int fromIndex);

    //@ ensures \result != null;
    //@ signals (IndexOutOfBoundsException e) start < 0 || start > length();
    @Reads
    public String substring(int start);
    //@ ensures \result != null;
    //@ signals (IndexOutOfBoundsException e) start < 0 || start > end || end > length();
    @Reads
    public String substring(int start, int end);

    //@ signals (NullPointerException e) another == null;
    @Reads
    public int compareTo(@Reads StringBuilder another);

    //@ ensures \result != null ** \result.length() == length();
    @Reads
    public String toString();

    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, @Printed Object obj);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, String str);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, @Reads char[] str);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int dstOffset, @Reads @Callback({"length", "charAt"}) CharSequence s);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, boolean b);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, char c);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, int i);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, long l);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, float f);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int offset, double d);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int index, @Reads char[] str, int offset, int len);
    //@ signals (RuntimeException e) true;
    @Writes @Returned
    public StringBuilder insert(int dstOffset, @Reads @Callback({"length", "charAt"}) CharSequence s, int start, int end);
    //@ signals (NullPointerException e) str == null;
    @Reads
    public int lastIndexOf(String str);
    //@ signals (NullPointerException e) str == null;
    @Reads
    public int lastIndexOf(String str, int fromIndex);
    @Writes
    public void ensureCapacity(int minimumCapacity);
    @Writes @Returned
    public StringBuilder appendCodePoint(int codePoint);
}
