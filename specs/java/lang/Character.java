package java.lang;

public final class Character implements java.io.Serializable, Comparable<Character> {
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final char MIN_VALUE = 0x0000;
    public static final char MAX_VALUE = 0xffff;
    public static final int SIZE = 16;
    public static final int BYTES = 2;

    //@ ensures \result != null ** (char) \result == c;
    public static Character valueOf(char c);
    //@ ensures \result == (char) this;
    public /*@ pure @*/ char charValue();
    //@ ensures \result == (other instanceof Character && (char) (Character) other == (char) this);
    public /*@ pure @*/ boolean equals(@Inspects Object other);
    //@ ensures true;
    public /*@ pure @*/ int hashCode();
    //@ ensures true;
    public static /*@ pure @*/ int hashCode(char value);
    //@ ensures (\result < 0 <==> x < y) && (\result == 0 <==> x == y);
    public static /*@ pure @*/ int compare(char x, char y);
    //@ signals (NullPointerException e) anotherCharacter == null;
    public /*@ pure @*/ int compareTo(Character anotherCharacter);

    //@ ensures \result != null;
    //@ signals (IllegalArgumentException e) codePoint < 0 || codePoint > 1114111;
    public static String toString(int codePoint);
    //@ ensures \result != null;
    public String toString();
    //@ ensures \result != null;
    public static String toString(char c);

    //@ ensures true;
    public static /*@ pure @*/ boolean isDigit(char ch);
    //@ ensures true;
    public static /*@ pure @*/ boolean isDigit(int codePoint);
    //@ ensures true;
    public static /*@ pure @*/ boolean isLetter(char ch);
    //@ ensures true;
    public static /*@ pure @*/ boolean isLetter(int codePoint);
    //@ ensures true;
    public static /*@ pure @*/ boolean isLetterOrDigit(char ch);
    //@ ensures true;
    public static /*@ pure @*/ boolean isLetterOrDigit(int codePoint);
    //@ ensures true;
    public static /*@ pure @*/ boolean isWhitespace(char ch);
    //@ ensures true;
    public static /*@ pure @*/ boolean isWhitespace(int codePoint);

    //@ ensures true;
    public static /*@ pure @*/ boolean isUpperCase(char ch);
    //@ ensures true;
    public static /*@ pure @*/ boolean isUpperCase(int codePoint);
    //@ ensures true;
    public static /*@ pure @*/ boolean isLowerCase(char ch);
    //@ ensures true;
    public static /*@ pure @*/ boolean isLowerCase(int codePoint);
    //@ ensures true;
    public static /*@ pure @*/ char toUpperCase(char ch);
    //@ ensures true;
    public static /*@ pure @*/ int toUpperCase(int codePoint);
    //@ ensures true;
    public static /*@ pure @*/ char toLowerCase(char ch);
    //@ ensures true;
    public static /*@ pure @*/ int toLowerCase(int codePoint);

    //@ ensures true;
    public static /*@ pure @*/ boolean isSurrogate(char ch);
    //@ ensures true;
    public static /*@ pure @*/ boolean isHighSurrogate(char ch);
    //@ ensures true;
    public static /*@ pure @*/ boolean isLowSurrogate(char ch);
    //@ ensures -1 <= \result && \result < 36;
    public static /*@ pure @*/ int digit(char ch, int radix);
    //@ ensures -1 <= \result && \result < 36;
    public static /*@ pure @*/ int digit(int codePoint, int radix);
    //@ ensures \result == (codePoint >= 65536 ? 2 : 1);
    public static /*@ pure @*/ int charCount(int codePoint);
}
