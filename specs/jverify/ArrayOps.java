package jverify;

// Not part of the JDK: the meaning of clone() on an array.
public final class ArrayOps {
    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static boolean[] copy(@Reads boolean[] a);

    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static byte[] copy(@Reads byte[] a);

    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static char[] copy(@Reads char[] a);

    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static short[] copy(@Reads short[] a);

    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static int[] copy(@Reads int[] a);

    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static long[] copy(@Reads long[] a);

    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static float[] copy(@Reads float[] a);

    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static double[] copy(@Reads double[] a);

    //@ ensures \result != null;
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    @Fresh
    public static Object[] copy(@Reads Object[] a);
}
