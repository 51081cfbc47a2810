package java.lang;

// Like all stubs in this folder, this is wrong on purpose: see faults.txt. Its last method is right.
public final class Math {
    //@ ensures \result >= 0;
    public static int abs(int a);
    //@ ensures true;
    public static /*@ pure @*/ double random();
    //@ signals (ArithmeticException e) x + y > Integer.MAX_VALUE;
    public static int addExact(int x, int y);

    //@ ensures \result == x * y;
    //@ signals (ArithmeticException e) x * y < Long.MIN_VALUE || x * y > Long.MAX_VALUE;
    public static long multiplyExact(long x, long y);
}
