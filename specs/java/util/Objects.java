package java.util;

public final class Objects {
    //@ ensures \result == other ** other != null;
    //@ signals (NullPointerException e) other == null;
    public static <T> T requireNonNull(T other, @Callback java.util.function.Supplier<String> messageSupplier);
    //@ ensures \result == other ** other != null;
    //@ signals (NullPointerException e) other == null;
    public static <T> T requireNonNull(T other);
    //@ ensures \result == other ** other != null;
    //@ signals (NullPointerException e) other == null;
    public static <T> T requireNonNull(T other, String message);

    //@ ensures \result != null;
    //@ ensures \result == (other != null ? other : defaultObj);
    //@ signals (NullPointerException e) other == null && defaultObj == null;
    public static <T> T requireNonNullElse(T other, T defaultObj);
    //@ ensures \result == (other == null);
    public static /*@ pure @*/ boolean isNull(@Inspects Object other);
    //@ ensures \result == (other != null);
    public static /*@ pure @*/ boolean nonNull(@Inspects Object other);

    //@ ensures true;
    public static String toString(@Printed Object other);
    //@ ensures true;
    public static String toString(@Printed Object other, String nullDefault);
    //@ ensures true;
    public String toString();

    // Calls of these three become calls of the arguments' own methods, unless `hash` is given an array.
    public static boolean equals(Object a, Object b);
    public static int hashCode(Object other);
    public static int hash(Object... values);

    //@ ensures \result == index ** 0 <= index && index < length;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= length;
    public static int checkIndex(int index, int length);
    //@ ensures \result == index ** 0 <= index && index < length;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= length;
    public static long checkIndex(long index, long length);

    //@ ensures \result == fromIndex ** 0 <= fromIndex && fromIndex <= toIndex && toIndex <= length;
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex || toIndex > length;
    public static int checkFromToIndex(int fromIndex, int toIndex, int length);
    //@ ensures \result == fromIndex ** 0 <= fromIndex && fromIndex <= toIndex && toIndex <= length;
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex || toIndex > length;
    public static long checkFromToIndex(long fromIndex, long toIndex, long length);

    //@ ensures \result == fromIndex ** 0 <= fromIndex && 0 <= size && fromIndex + size <= length;
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || size < 0 || fromIndex + size > length;
    public static int checkFromIndexSize(int fromIndex, int size, int length);
    //@ ensures \result == fromIndex ** 0 <= fromIndex && 0 <= size && fromIndex + size <= length;
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || size < 0 || fromIndex + size > length;
    public static long checkFromIndexSize(long fromIndex, long size, long length);

    //@ signals (NullPointerException e) c == null;
    public static <T> int compare(T a, T b, @Callback Comparator<? super T> c);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) obj == null;
    public static <T> T requireNonNullElseGet(T obj, @Callback java.util.function.Supplier<? extends T> supplier);
}
