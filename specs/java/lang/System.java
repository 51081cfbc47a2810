package java.lang;

public final class System {
    //@ public static pure int lengthOf(Object a) =
    //@     a instanceof boolean[] ? ((boolean[]) a).length :
    //@     a instanceof byte[] ? ((byte[]) a).length :
    //@     a instanceof char[] ? ((char[]) a).length :
    //@     a instanceof short[] ? ((short[]) a).length :
    //@     a instanceof int[] ? ((int[]) a).length :
    //@     a instanceof long[] ? ((long[]) a).length :
    //@     a instanceof float[] ? ((float[]) a).length :
    //@     a instanceof double[] ? ((double[]) a).length :
    //@     a instanceof Object[] ? ((Object[]) a).length :
    //@     -1;

    public static final java.io.InputStream in;
    public static final java.io.PrintStream out;
    public static final java.io.PrintStream err;

    //@ ensures true;
    public static long currentTimeMillis();
    //@ ensures true;
    public static long nanoTime();
    //@ ensures \result != null;
    public static String lineSeparator();
    //@ ensures true;
    public static void gc();
    //@ ensures true;
    public static /*@ pure @*/ int identityHashCode(@Inspects Object x);
    //@ ensures false;
    public static void exit(int status);

    //@ signals (NullPointerException e) key == null;
    //@ signals (IllegalArgumentException e) key != null && key.length() == 0;
    public static String getProperty(String key);
    //@ ensures def != null ==> \result != null;
    //@ signals (NullPointerException e) key == null;
    //@ signals (IllegalArgumentException e) key != null && key.length() == 0;
    public static String getProperty(String key, String def);

    //@ signals (NullPointerException e) name == null;
    public static String getenv(String name);
    //@ ensures true;
    @Shared
    public static java.util.Map<String, String> getenv();

    //@ context dest instanceof boolean[] ==> Perm(((boolean[]) dest)[*], 1);
    //@ context dest instanceof byte[] ==> Perm(((byte[]) dest)[*], 1);
    //@ context dest instanceof char[] ==> Perm(((char[]) dest)[*], 1);
    //@ context dest instanceof short[] ==> Perm(((short[]) dest)[*], 1);
    //@ context dest instanceof int[] ==> Perm(((int[]) dest)[*], 1);
    //@ context dest instanceof long[] ==> Perm(((long[]) dest)[*], 1);
    //@ context dest instanceof float[] ==> Perm(((float[]) dest)[*], 1);
    //@ context dest instanceof double[] ==> Perm(((double[]) dest)[*], 1);
    //@ context dest instanceof Object[] ==> Perm(((Object[]) dest)[*], 1);
    //@ context src != dest && src instanceof boolean[] ==> Perm(((boolean[]) src)[*], read);
    //@ context src != dest && src instanceof byte[] ==> Perm(((byte[]) src)[*], read);
    //@ context src != dest && src instanceof char[] ==> Perm(((char[]) src)[*], read);
    //@ context src != dest && src instanceof short[] ==> Perm(((short[]) src)[*], read);
    //@ context src != dest && src instanceof int[] ==> Perm(((int[]) src)[*], read);
    //@ context src != dest && src instanceof long[] ==> Perm(((long[]) src)[*], read);
    //@ context src != dest && src instanceof float[] ==> Perm(((float[]) src)[*], read);
    //@ context src != dest && src instanceof double[] ==> Perm(((double[]) src)[*], read);
    //@ context src != dest && src instanceof Object[] ==> Perm(((Object[]) src)[*], read);
    //@ ensures src != null && dest != null && 0 <= srcPos && 0 <= destPos && 0 <= length;
    //@ ensures srcPos + length <= lengthOf(src) && destPos + length <= lengthOf(dest);
    //@ ensures src instanceof boolean[] && dest instanceof boolean[] ==> (\forall int i; 0 <= i && i < ((boolean[]) dest).length;
    //@     ((boolean[]) dest)[i] == (destPos <= i && i < destPos + length
    //@         ? \old(((boolean[]) src)[i - destPos + srcPos]) : \old(((boolean[]) dest)[i])));
    //@ ensures src instanceof byte[] && dest instanceof byte[] ==> (\forall int i; 0 <= i && i < ((byte[]) dest).length;
    //@     ((byte[]) dest)[i] == (destPos <= i && i < destPos + length
    //@         ? \old(((byte[]) src)[i - destPos + srcPos]) : \old(((byte[]) dest)[i])));
    //@ ensures src instanceof char[] && dest instanceof char[] ==> (\forall int i; 0 <= i && i < ((char[]) dest).length;
    //@     ((char[]) dest)[i] == (destPos <= i && i < destPos + length
    //@         ? \old(((char[]) src)[i - destPos + srcPos]) : \old(((char[]) dest)[i])));
    //@ ensures src instanceof short[] && dest instanceof short[] ==> (\forall int i; 0 <= i && i < ((short[]) dest).length;
    //@     ((short[]) dest)[i] == (destPos <= i && i < destPos + length
    //@         ? \old(((short[]) src)[i - destPos + srcPos]) : \old(((short[]) dest)[i])));
    //@ ensures src instanceof int[] && dest instanceof int[] ==> (\forall int i; 0 <= i && i < ((int[]) dest).length;
    //@     ((int[]) dest)[i] == (destPos <= i && i < destPos + length
    //@         ? \old(((int[]) src)[i - destPos + srcPos]) : \old(((int[]) dest)[i])));
    //@ ensures src instanceof long[] && dest instanceof long[] ==> (\forall int i; 0 <= i && i < ((long[]) dest).length;
    //@     ((long[]) dest)[i] == (destPos <= i && i < destPos + length
    //@         ? \old(((long[]) src)[i - destPos + srcPos]) : \old(((long[]) dest)[i])));
    //@ ensures src instanceof Object[] && dest instanceof Object[] ==> (\forall int i; 0 <= i && i < ((Object[]) dest).length;
    //@     ((Object[]) dest)[i] == (destPos <= i && i < destPos + length
    //@         ? \old(((Object[]) src)[i - destPos + srcPos]) : \old(((Object[]) dest)[i])));
    //@ signals (NullPointerException e) src == null || dest == null;
    //@ signals (IndexOutOfBoundsException e) srcPos < 0 || destPos < 0 || length < 0
    //@     || srcPos + length > lengthOf(src) || destPos + length > lengthOf(dest);
    //@ signals (ArrayStoreException e) src != null && dest != null && (lengthOf(src) < 0 || \typeof(src) != \typeof(dest))
    //@     && !(src instanceof boolean[] && dest instanceof boolean[])
    //@     && !(src instanceof byte[] && dest instanceof byte[])
    //@     && !(src instanceof char[] && dest instanceof char[])
    //@     && !(src instanceof short[] && dest instanceof short[])
    //@     && !(src instanceof int[] && dest instanceof int[])
    //@     && !(src instanceof long[] && dest instanceof long[])
    //@     && !(src instanceof float[] && dest instanceof float[])
    //@     && !(src instanceof double[] && dest instanceof double[])
    //@     && !(src instanceof String[] && dest instanceof String[]);
    public static void arraycopy(Object src, int srcPos, Object dest, int destPos, int length);

    //@ signals (NullPointerException e) key == null || value == null;
    //@ signals (IllegalArgumentException e) true;
    public static String setProperty(String key, String value);
    //@ signals (NullPointerException e) key == null;
    //@ signals (IllegalArgumentException e) true;
    public static String clearProperty(String key);
    //@ ensures \result != null;
    public static java.util.Properties getProperties();
}
