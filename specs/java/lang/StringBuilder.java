package java.lang;

public final class StringBuilder implements CharSequence, java.io.Serializable, Comparable<StringBuilder>, jverify.Mutable {
    //@ ensures state(1) ** length() == 0;
    public StringBuilder() {}
    //@ ensures state(1) ** length() == 0;
    //@ signals (NegativeArraySizeException e) capacity < 0;
    public StringBuilder(int capacity) {}
    //@ ensures str != null ** state(1) ** length() == str.length();
    //@ signals (NullPointerException e) str == null;
    public StringBuilder(String str) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) text == null;
    public StringBuilder(@Printed CharSequence text) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int length();
    //@ requires state(read);
    //@ ensures \result == (length() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context state(read);
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= length();
    public char charAt(int index);

    //@ context state(1);
    //@ ensures \result == this ** length() == \old(length()) + 1;
    public StringBuilder append(char c);
    //@ context state(1);
    //@ context str != null ==> Perm(str[*], read);
    //@ ensures \result == this;
    //@ signals (NullPointerException e) str == null;
    public StringBuilder append(char[] str);
    //@ context state(1);
    //@ context str != null ==> Perm(str[*], read);
    //@ ensures \result == this;
    //@ signals (NullPointerException e) str == null;
    //@ signals (IndexOutOfBoundsException e) str != null && (offset < 0 || len < 0 || offset + len > str.length);
    public StringBuilder append(char[] str, int offset, int len);
    //@ context state(1);
    //@ ensures \result == this;
    //@ signals (IndexOutOfBoundsException e) true;
    public StringBuilder append(@Printed CharSequence s, int start, int end);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(@Printed Object other);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(StringBuffer sb);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(@Printed CharSequence s);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(boolean b);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(long l);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(float f);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(double d);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(String str);
    //@ context state(1);
    //@ ensures \result == this;
    public StringBuilder append(int i);

    //@ context state(1);
    //@ ensures length() == newLength;
    //@ signals (IndexOutOfBoundsException e) newLength < 0;
    public void setLength(int newLength);
    //@ context state(1);
    //@ ensures length() == \old(length());
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(length());
    public void setCharAt(int index, char ch);
    //@ context state(1);
    //@ ensures \result == this ** length() == \old(length()) - 1;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(length());
    public StringBuilder deleteCharAt(int index);
    //@ context state(1);
    //@ ensures \result == this;
    //@ signals (IndexOutOfBoundsException e) start < 0 || start > end || start > \old(length());
    public StringBuilder delete(int start, int end);

    //@ context state(1);
    //@ ensures \result == this;
    //@ signals (NullPointerException e) str == null;
    //@ signals (IndexOutOfBoundsException e) start < 0 || start > end || start > \old(length());
    public StringBuilder replace(int start, int end, String str);
    //@ context state(1);
    //@ ensures \result == this ** length() == \old(length());
    public StringBuilder reverse();

    //@ context state(read);
    //@ ensures -1 <= \result && \result <= length();
    //@ signals (NullPointerException e) str == null;
    public int indexOf(String str);
    //@ context state(read);
    //@ ensures -1 <= \result && \result <= length();
    //@ signals (NullPointerException e) str == null;
    public int indexOf(String str, int fromIndex);

    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (IndexOutOfBoundsException e) start < 0 || start > length();
    public String substring(int start);
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (IndexOutOfBoundsException e) start < 0 || start > end || end > length();
    public String substring(int start, int end);

    //@ context state(read) ** another.state(read);
    //@ signals (NullPointerException e) another == null;
    public int compareTo(StringBuilder another);

    //@ context state(read);
    //@ ensures \result != null ** \result.length() == length();
    public String toString();
}
