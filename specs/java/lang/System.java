package java.lang;

public final class System {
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
    public static /*@ pure @*/ int identityHashCode(Object x);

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
    public static java.util.Map<String, String> getenv();

    public static void arraycopy(Object src, int srcPos, Object dest, int destPos, int length);
}
