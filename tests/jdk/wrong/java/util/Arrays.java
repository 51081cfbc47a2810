package java.util;

public class Arrays {
    @Harmless
    public static void sort(@Reads int[] a);
    //@ requires a != null;
    //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == \old(a[i]));
    public static void fill(@Writes int[] a, int val);

    //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == val);
    //@ signals (NullPointerException e) a == null;
    public static void fill(@Writes long[] a, long val);
}
