package java.lang;

public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;

    //@ ensures \result == (a >= b ? a : b);
    public static /*@ pure @*/ int max(int a, int b);
    //@ ensures \result == (a >= b ? a : b);
    public static /*@ pure @*/ long max(long a, long b);
    //@ ensures true;
    public static float max(float a, float b);
    //@ ensures true;
    public static double max(double a, double b);

    //@ ensures \result == (a <= b ? a : b);
    public static /*@ pure @*/ int min(int a, int b);
    //@ ensures \result == (a <= b ? a : b);
    public static /*@ pure @*/ long min(long a, long b);
    //@ ensures true;
    public static float min(float a, float b);
    //@ ensures true;
    public static double min(double a, double b);

    //@ ensures \result == (a >= 0 || a == Integer.MIN_VALUE ? a : -a);
    public static /*@ pure @*/ int abs(int a);
    //@ ensures \result == (a >= 0 || a == Long.MIN_VALUE ? a : -a);
    public static /*@ pure @*/ long abs(long a);
    //@ ensures true;
    public static float abs(float a);
    //@ ensures true;
    public static double abs(double a);

    //@ ensures true;
    public static double sqrt(double a);
    //@ ensures true;
    public static double floor(double a);
    //@ ensures true;
    public static double ceil(double a);
    //@ ensures true;
    public static int round(float a);
    //@ ensures true;
    public static long round(double a);
    //@ ensures true;
    public static double pow(double a, double b);
    //@ ensures true;
    public static double exp(double a);
    //@ ensures true;
    public static double log(double a);

    //@ ensures true;
    public static double log10(double a);
    //@ ensures true;
    public static double sin(double a);
    //@ ensures true;
    public static double cos(double a);
    //@ ensures true;
    public static double random();

    //@ ensures y != 0 ==> \result == (x % y + y) % y;
    //@ signals (ArithmeticException e) y == 0;
    public static /*@ pure @*/ int floorMod(int x, int y);
    //@ ensures y != 0 ==> \result == (x % y + y) % y;
    //@ signals (ArithmeticException e) y == 0;
    public static /*@ pure @*/ long floorMod(long x, long y);
    //@ ensures y != 0 ==> \result == (x % y + y) % y;
    //@ signals (ArithmeticException e) y == 0;
    public static /*@ pure @*/ int floorMod(long x, int y);

    //@ ensures x >= 0 && y > 0 ==> \result == x / y;
    //@ signals (ArithmeticException e) y == 0;
    public static /*@ pure @*/ int floorDiv(int x, int y);
    //@ ensures x >= 0 && y > 0 ==> \result == x / y;
    //@ signals (ArithmeticException e) y == 0;
    public static /*@ pure @*/ long floorDiv(long x, long y);
    //@ ensures x >= 0 && y > 0 ==> \result == x / y;
    //@ signals (ArithmeticException e) y == 0;
    public static /*@ pure @*/ long floorDiv(long x, int y);

    //@ ensures \result == value;
    //@ signals (ArithmeticException e) value < Integer.MIN_VALUE || value > Integer.MAX_VALUE;
    public static int toIntExact(long value);

    //@ ensures \result == x + y;
    //@ signals (ArithmeticException e) x + y < Integer.MIN_VALUE || x + y > Integer.MAX_VALUE;
    public static int addExact(int x, int y);
    //@ ensures \result == x + y;
    //@ signals (ArithmeticException e) x + y < Long.MIN_VALUE || x + y > Long.MAX_VALUE;
    public static long addExact(long x, long y);

    //@ ensures \result == x - y;
    //@ signals (ArithmeticException e) x - y < Integer.MIN_VALUE || x - y > Integer.MAX_VALUE;
    public static int subtractExact(int x, int y);
    //@ ensures \result == x - y;
    //@ signals (ArithmeticException e) x - y < Long.MIN_VALUE || x - y > Long.MAX_VALUE;
    public static long subtractExact(long x, long y);

    //@ ensures \result == x * y;
    //@ signals (ArithmeticException e) x * y < Integer.MIN_VALUE || x * y > Integer.MAX_VALUE;
    public static int multiplyExact(int x, int y);
    //@ ensures \result == x * y;
    //@ signals (ArithmeticException e) x * y < Long.MIN_VALUE || x * y > Long.MAX_VALUE;
    public static long multiplyExact(long x, int y);
    //@ ensures \result == x * y;
    //@ signals (ArithmeticException e) x * y < Long.MIN_VALUE || x * y > Long.MAX_VALUE;
    public static long multiplyExact(long x, long y);
}
