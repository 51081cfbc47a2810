package java.lang;

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, java.io.Serializable {
    //@ ghost final int position;

    //@ ensures \result == position ** \result >= 0;
    @Calls({})
    public final /*@ pure @*/ int ordinal();
    //@ ensures \result != null;
    @Calls({})
    public final /*@ pure @*/ String name();
    //@ ensures \result != null;
    @Calls({})
    public String toString();
    //@ ensures \result == (this == other);
    @Calls({})
    public final /*@ pure @*/ boolean equals(@Inspects Object other);
    //@ ensures true;
    @Calls({})
    public final /*@ pure @*/ int hashCode();
    //@ ensures other != null ==> (\result < 0 <==> position < other.position) && (\result == 0 <==> position == other.position);
    //@ signals (NullPointerException e) other == null;
    //@ signals (ClassCastException e) other != null && \typeof(other) != \typeof(this);
    @Calls({})
    public final /*@ pure @*/ int compareTo(E other);
    //@ ensures \result != null;
    @Calls({})
    public final Class<E> getDeclaringClass();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) enumClass == null || name == null;
    //@ signals (IllegalArgumentException e) true;
    public static <T extends Enum<T>> T valueOf(Class<T> enumClass, String name);
}
