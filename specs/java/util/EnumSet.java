package java.util;

public abstract class EnumSet<E extends Enum<E>> implements Set<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) elementType == null;
    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> elementType);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) elementType == null;
    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> elementType);

    //@ context s.state(read);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) s == null;
    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> s);

    //@ context rest != null ==> Perm(rest[*], read);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) true;
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) element == null;
    public static <E extends Enum<E>> EnumSet<E> of(E element);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) e1 == null || e2 == null;
    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null;
    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null;
    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null;
    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4, E e5);

    //@ context s.state(read);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) s == null;
    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> s);
    //@ context c.state(read);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) true;
    //@ signals (IllegalArgumentException e) true;
    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> c);

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
