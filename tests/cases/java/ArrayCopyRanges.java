// arraycopy moves exactly its range, between arrays or inside one.
final class Copy {
    //@ context Perm(a[*], 1\2);
    //@ requires a.length < 1000;
    //@ ensures Perm(\result[*], 1) ** \result.length == a.length + 1 ** \result[a.length] == 0;
    //@ ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
    static int[] grown(int[] a) { int[] r = new int[a.length + 1]; System.arraycopy(a, 0, r, 0, a.length); return r; }
    //@ requires true;
    static void overlap() { long[] a = {1, 2, 3}; System.arraycopy(a, 0, a, 1, 2); assert a[0] == 1 && a[1] == 1 && a[2] == 2; }
    //@ requires true;
    static void names() { String[] a = {"x"}, b = new String[2]; System.arraycopy(a, 0, b, 1, 1); assert b[1] != null && b[0] == null; }
}
