package jverify;

// Not part of the JDK: the meaning of clone() on an array.
public final class ArrayOps {
    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    public static boolean[] copy(boolean[] a);

    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    public static byte[] copy(byte[] a);

    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    public static char[] copy(char[] a);

    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    public static short[] copy(short[] a);

    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    public static int[] copy(int[] a);

    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    public static long[] copy(long[] a);

    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ signals (NullPointerException e) a == null;
    public static float[] copy(float[] a);

    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ signals (NullPointerException e) a == null;
    public static double[] copy(double[] a);

    //@ context a != null ==> Perm(a[*], read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ ensures a != null && \result != a && \typeof(\result) == \typeof(a) && \result.length == a.length;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    //@ signals (NullPointerException e) a == null;
    public static Object[] copy(Object[] a);
}
