package java.lang;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.IllegalFormatException;
import java.util.Locale;
import java.util.regex.PatternSyntaxException;

public final class String implements java.io.Serializable, Comparable<String>, CharSequence {
    //@ ghost final seq<int> chars;

    //@ ensures length() == 0;
    public String() {}
    //@ ensures original != null ** length() == original.length();
    //@ signals (NullPointerException e) original == null;
    public String(String original) {}
    //@ ensures value != null ** length() == value.length;
    //@ signals (NullPointerException e) value == null;
    public String(@Reads char[] value) {}
    //@ ensures length() == count;
    //@ signals (NullPointerException e) value == null;
    //@ signals (IndexOutOfBoundsException e) value != null && (offset < 0 || count < 0 || offset + count > value.length);
    public String(@Reads char[] value, int offset, int count) {}
    //@ signals (NullPointerException e) bytes == null;
    public String(@Reads byte[] bytes) {}
    //@ signals (NullPointerException e) bytes == null || charset == null;
    public String(@Reads byte[] bytes, Charset charset) {}
    //@ signals (NullPointerException e) bytes == null || charsetName == null;
    public String(@Reads byte[] bytes, String charsetName) throws UnsupportedEncodingException {}
    //@ signals (NullPointerException e) builder == null;
    public String(@Reads StringBuilder builder) {}
    //@ signals (NullPointerException e) bytes == null;
    //@ signals (IndexOutOfBoundsException e) bytes != null && (offset < 0 || length < 0 || offset + length > bytes.length);
    public String(@Reads byte[] bytes, int offset, int length) {}
    //@ signals (NullPointerException e) bytes == null || charset == null;
    //@ signals (IndexOutOfBoundsException e) bytes != null && (offset < 0 || length < 0 || offset + length > bytes.length);
    public String(@Reads byte[] bytes, int offset, int length, Charset charset) {}
    //@ signals (NullPointerException e) bytes == null || charsetName == null;
    //@ signals (IndexOutOfBoundsException e) bytes != null && (offset < 0 || length < 0 || offset + length > bytes.length);
    public String(@Reads byte[] bytes, int offset, int length, String charsetName) throws UnsupportedEncodingException {}
    public String(int[] codePoints, int offset, int count) {}
    public String(StringBuffer buffer) {}
    public String(byte[] ascii, int hibyte, int offset, int count) {}
    public String(byte[] ascii, int hibyte) {}

    //@ ensures \result == |chars|;
    public /*@ pure @*/ int length();
    //@ ensures \result == (|chars| == 0);
    public /*@ pure @*/ boolean isEmpty();
    //@ ensures 0 <= index && index < |chars| ==> \result == chars[index];
    //@ signals (StringIndexOutOfBoundsException e) index < 0 || index >= length();
    public /*@ pure @*/ char charAt(int index);
    //@ ensures \result == (other instanceof String && ((String) other).chars == chars);
    public /*@ pure @*/ boolean equals(@Inspects Object other);
    //@ ensures true;
    public /*@ pure @*/ int hashCode();
    //@ ensures true;
    public /*@ pure @*/ boolean isBlank();
    //@ ensures \result ==> other != null;
    public /*@ pure @*/ boolean equalsIgnoreCase(String other);
    //@ signals (NullPointerException e) other == null;
    public /*@ pure @*/ int compareTo(String other);

    //@ signals (NullPointerException e) str == null;
    public /*@ pure @*/ int compareToIgnoreCase(String str);
    //@ ensures \result && prefix != null ==> prefix.length() <= length();
    //@ signals (NullPointerException e) prefix == null;
    public /*@ pure @*/ boolean startsWith(String prefix);
    //@ signals (NullPointerException e) prefix == null;
    public /*@ pure @*/ boolean startsWith(String prefix, int toffset);
    //@ ensures \result && suffix != null ==> suffix.length() <= length();
    //@ signals (NullPointerException e) suffix == null;
    public /*@ pure @*/ boolean endsWith(String suffix);
    //@ signals (NullPointerException e) s == null;
    public boolean contains(@Printed CharSequence s);

    //@ ensures -1 <= \result && \result < length();
    public /*@ pure @*/ int indexOf(int ch);
    //@ ensures -1 <= \result && \result < length();
    public /*@ pure @*/ int indexOf(int ch, int fromIndex);
    //@ ensures \result == -1 || \result >= 0 && (str == null || \result + str.length() <= length());
    //@ signals (NullPointerException e) str == null;
    public /*@ pure @*/ int indexOf(String str);
    //@ ensures \result == -1 || \result >= 0 && (str == null || \result + str.length() <= length());
    //@ signals (NullPointerException e) str == null;
    public /*@ pure @*/ int indexOf(String str, int fromIndex);
    //@ ensures -1 <= \result && \result <= length();
    //@ signals (StringIndexOutOfBoundsException e) beginIndex < 0 || beginIndex > endIndex || endIndex > length();
    public int indexOf(int ch, int beginIndex, int endIndex);
    //@ ensures -1 <= \result && \result <= length();
    //@ signals (NullPointerException e) str == null;
    //@ signals (StringIndexOutOfBoundsException e) beginIndex < 0 || beginIndex > endIndex || endIndex > length();
    public int indexOf(String str, int beginIndex, int endIndex);

    //@ ensures -1 <= \result && \result < length();
    public /*@ pure @*/ int lastIndexOf(int ch);
    //@ ensures -1 <= \result && \result < length();
    public /*@ pure @*/ int lastIndexOf(int ch, int fromIndex);
    //@ ensures \result == -1 || \result >= 0 && (str == null || \result + str.length() <= length());
    //@ signals (NullPointerException e) str == null;
    public /*@ pure @*/ int lastIndexOf(String str);
    //@ ensures \result == -1 || \result >= 0 && (str == null || \result + str.length() <= length());
    //@ signals (NullPointerException e) str == null;
    public /*@ pure @*/ int lastIndexOf(String str, int fromIndex);

    //@ ensures \result >= 0;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= length();
    public int codePointAt(int index);

    //@ ensures \result != null ** \result.length() == length() - beginIndex;
    //@ signals (StringIndexOutOfBoundsException e) beginIndex < 0 || beginIndex > length();
    public String substring(int beginIndex);
    //@ ensures \result != null ** \result.length() == endIndex - beginIndex;
    //@ signals (StringIndexOutOfBoundsException e) beginIndex < 0 || beginIndex > endIndex || endIndex > length();
    public String substring(int beginIndex, int endIndex);

    //@ ensures str != null ** \result != null ** \result.length() == length() + str.length();
    //@ signals (NullPointerException e) str == null;
    public String concat(String str);
    //@ ensures \result != null;
    //@ signals (IllegalArgumentException e) count < 0;
    public String repeat(int count);
    //@ ensures \result != null ** \result.length() <= length();
    public String trim();
    //@ ensures \result != null ** \result.length() <= length();
    public String strip();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) locale == null;
    public String toLowerCase(Locale locale);
    //@ ensures \result != null;
    public String toLowerCase();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) locale == null;
    public String toUpperCase(Locale locale);
    //@ ensures \result != null;
    public String toUpperCase();

    //@ ensures \result != null;
    public String replace(char oldChar, char newChar);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) target == null || replacement == null;
    public String replace(@Printed CharSequence target, @Printed CharSequence replacement);
    //@ ensures \result != null;
    public String intern();
    //@ ensures true;
    @Returned
    public String toString();
    //@ signals (NullPointerException e) regex == null;
    //@ signals (PatternSyntaxException e) true;
    public boolean matches(String regex);

    //@ ensures \result != null;
    //@ ensures (\forall int i; 0 <= i && i < \result.length; \result[i] != null);
    //@ signals (NullPointerException e) regex == null;
    //@ signals (PatternSyntaxException e) true;
    @Fresh
    public String[] split(String regex, int limit);
    //@ ensures \result != null;
    //@ ensures (\forall int i; 0 <= i && i < \result.length; \result[i] != null);
    //@ signals (NullPointerException e) regex == null;
    //@ signals (PatternSyntaxException e) true;
    @Fresh
    public String[] split(String regex);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) regex == null || replacement == null;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (IndexOutOfBoundsException e) true;
    public String replaceAll(String regex, String replacement);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) regex == null || replacement == null;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (IndexOutOfBoundsException e) true;
    public String replaceFirst(String regex, String replacement);
    //@ ensures \result != null ** \result.length == length();
    @Fresh
    public char[] toCharArray();

    //@ signals (NullPointerException e) dst == null;
    //@ signals (IndexOutOfBoundsException e) true;
    public void getBytes(int srcBegin, int srcEnd, @Writes byte[] dst, int dstBegin);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) charsetName == null;
    @Fresh
    public byte[] getBytes(String charsetName) throws UnsupportedEncodingException;
    //@ ensures \result != null;
    //@ signals (NullPointerException e) charset == null;
    //@ signals (UnsupportedOperationException e) charset != java.nio.charset.StandardCharsets.UTF_8 && charset != java.nio.charset.StandardCharsets.US_ASCII && charset != java.nio.charset.StandardCharsets.ISO_8859_1;
    @Fresh @Refuses("UnsupportedOperationException")
    public byte[] getBytes(Charset charset);
    //@ ensures \result != null;
    @Fresh
    public byte[] getBytes();

    //@ ensures other == null ==> \result != null;
    public static String valueOf(@Printed Object other);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) data == null;
    //@ signals (IndexOutOfBoundsException e) data != null && (offset < 0 || count < 0 || offset + count > data.length);
    public static String valueOf(@Reads char[] data, int offset, int count);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) data == null;
    public static String valueOf(@Reads char[] data);
    //@ ensures \result != null;
    public static String valueOf(boolean b);
    //@ ensures \result != null;
    public static String valueOf(char c);
    //@ ensures \result != null;
    public static String valueOf(int i);
    //@ ensures \result != null;
    public static String valueOf(long l);
    //@ ensures \result != null;
    public static String valueOf(float f);
    //@ ensures \result != null;
    public static String valueOf(double d);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) format == null;
    //@ signals (IllegalFormatException e) true;
    public static String format(String format, @Printed("formatTo") @Reads Object... args);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) format == null;
    //@ signals (IllegalFormatException e) true;
    public static String format(Locale l, String format, @Printed("formatTo") @Reads Object... args);

    //@ ensures \result != null;
    //@ signals (IllegalFormatException e) true;
    public String formatted(@Printed("formatTo") @Reads Object... args);

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) delimiter == null || elements == null;
    public static String join(@Printed CharSequence delimiter, @Printed @Reads CharSequence... elements);

    //@ signals (NullPointerException e) dst == null;
    //@ signals (IndexOutOfBoundsException e) srcBegin < 0 || srcBegin > srcEnd || srcEnd > length() || dstBegin < 0
    //@     || dst != null && dstBegin + srcEnd - srcBegin > dst.length;
    public void getChars(int srcBegin, int srcEnd, @Writes char[] dst, int dstBegin);

    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.IntStream chars();
    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.IntStream codePoints();
    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.Stream<String> lines();
    //@ signals (NullPointerException e) other == null;
    public boolean regionMatches(int toffset, String other, int ooffset, int len);
    //@ signals (NullPointerException e) other == null;
    public boolean regionMatches(boolean ignoreCase, int toffset, String other, int ooffset, int len);
    //@ ensures \result != null;
    public String stripLeading();
    //@ ensures \result != null;
    public String stripTrailing();
    //@ signals (IndexOutOfBoundsException e) beginIndex < 0 || beginIndex > endIndex || endIndex > length();
    public int codePointCount(int beginIndex, int endIndex);
}
