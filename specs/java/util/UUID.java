package java.util;

public final class UUID implements java.io.Serializable, Comparable<UUID> {
    //@ ensures true;
    public UUID(long mostSigBits, long leastSigBits) {}
    //@ ensures \result != null;
    public static UUID randomUUID();
    //@ signals (NullPointerException e) val == null;
    public int compareTo(UUID val);
    //@ ensures \result != null;
    public String toString();
    //@ ensures true;
    public boolean equals(@Inspects Object other);
    //@ ensures true;
    public int hashCode();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) name == null;
    //@ signals (IllegalArgumentException e) true;
    public static UUID fromString(String name);
}
