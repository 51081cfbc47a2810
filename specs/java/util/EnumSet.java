package java.util;

public abstract class EnumSet<E extends Enum<E>> implements Set<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures \result != null;
    //@ signals (NullPointerException e) elementType == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> elementType);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) elementType == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> elementType);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) s == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> complementOf(@Reads EnumSet<E> s);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) true;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> of(@ListsConstants E first, @Reads E... rest);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) element == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> of(@ListsConstants E element);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) e1 == null || e2 == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> of(@ListsConstants E e1, @ListsConstants E e2);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> of(@ListsConstants E e1, @ListsConstants E e2, @ListsConstants E e3);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> of(@ListsConstants E e1, @ListsConstants E e2, @ListsConstants E e3, @ListsConstants E e4);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> of(@ListsConstants E e1, @ListsConstants E e2, @ListsConstants E e3, @ListsConstants E e4, @ListsConstants E e5);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) s == null;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> copyOf(@Reads EnumSet<E> s);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) true;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public static <E extends Enum<E>> EnumSet<E> copyOf(@Reads Collection<E> c);

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    @Reads
    public String toString();
}
