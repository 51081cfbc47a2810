package jverify.model;

class Box {
    native int intValue();
    native long longValue();
    native float floatValue();
    native double doubleValue();
    public boolean equals(Object other) { return Vm.isSameValue(this, other); }
    public String toString() { return Vm.textOf(this); }
}

/** A box of an integer of at most 32 bits. */
class SmallBox extends Box {
    public int hashCode() { return intValue(); }
    int compareTo(Object other) { return intValue() - ((Box) other).intValue(); }
}

class NumberModel {}

final class ByteModel extends SmallBox {}

final class ShortModel extends SmallBox {}

final class CharacterModel extends SmallBox {
    static Character valueOf(char value) { return value; }
    char charValue() { return (char) intValue(); }
}

final class IntegerModel extends SmallBox {
    static Integer valueOf(int value) { return value; }
    static Integer valueOf(String text) { return parseInt(text); }
    static String toString(int value) { return "" + value; }
    static String toHexString(int value) { return LongModel.toHexString(value & 0xffffffffL); }
    static int compare(int a, int b) { return LongModel.compare(a, b); }
    static int sum(int a, int b) { return a + b; }
    static int max(int a, int b) { return Math.max(a, b); }
    static int min(int a, int b) { return Math.min(a, b); }
    static int parseInt(String text) { return (int) LongModel.parse(text, Integer.MIN_VALUE); }
    int compareTo(Object other) { return compare(intValue(), ((Box) other).intValue()); }
}

final class LongModel extends Box {
    static Long valueOf(long value) { return value; }
    static String toString(long value) { return "" + value; }
    static int compare(long a, long b) { return a < b ? -1 : a == b ? 0 : 1; }
    static long sum(long a, long b) { return a + b; }
    static long parseLong(String text) { return parse(text, Long.MIN_VALUE); }
    static int hashCode(long value) { return (int) (value ^ value >>> 32); }
    public int hashCode() { return hashCode(longValue()); }
    int compareTo(Object other) { return compare(longValue(), ((Box) other).longValue()); }

    static String toHexString(long value) {
        return (value >>> 4 == 0 ? "" : toHexString(value >>> 4)) + "0123456789abcdef".charAt((int) value & 15);
    }

    /** Counts downwards, since the least value has no positive twin. */
    static long parse(String text, long least) {
        int sign = text == null ? -1 : Vm.unitAt(text, 0), at = sign == '-' || sign == '+' ? 1 : 0;
        long value = 0, limit = sign == '-' ? least : least + 1;
        do {
            int digit = sign < 0 ? -1 : Vm.unitAt(text, at) - '0';
            if (digit < 0 || digit > 9 || value < (limit + digit) / 10) {
                throw new NumberFormatException("For input string: \"" + text + "\"");
            }
            value = 10 * value - digit;
        } while (++at < text.length());
        return sign == '-' ? value : -value;
    }
}

final class FloatModel extends Box {
    static native int floatToIntBits(float value);
    public int hashCode() { return floatToIntBits(floatValue()); }
}

final class DoubleModel extends Box {
    static native long doubleToLongBits(double value);
    static Double valueOf(double value) { return value; }
    static boolean isNaN(double value) { return value != value; }
    public int hashCode() { return LongModel.hashCode(doubleToLongBits(doubleValue())); }
    int compareTo(Object other) { return compare(doubleValue(), ((Box) other).doubleValue()); }

    static int compare(double a, double b) {
        return a < b ? -1 : a > b ? 1 : LongModel.compare(doubleToLongBits(a), doubleToLongBits(b));
    }
}

final class BooleanModel extends Box {
    static Boolean valueOf(boolean value) { return value; }
    boolean booleanValue() { return (Boolean) (Object) this; }
    public int hashCode() { return booleanValue() ? 1231 : 1237; }
}

final class MathModel {
    static native double sqrt(double a);
    static native double floor(double a);
    static native double ceil(double a);
    static native double pow(double a, double b);
    static int max(int a, int b) { return a > b ? a : b; }
    static long max(long a, long b) { return a > b ? a : b; }
    static double max(double a, double b) { return DoubleModel.compare(a, b) > 0 ? a : b; }
    static int min(int a, int b) { return a < b ? a : b; }
    static long min(long a, long b) { return a < b ? a : b; }
    static double min(double a, double b) { return -max(-a, -b); }
    static int abs(int a) { return a < 0 ? -a : a; }
    static long abs(long a) { return a < 0 ? -a : a; }
    static double abs(double a) { return a <= 0 ? 0 - a : a; }
    static int floorMod(int a, int b) { return a - floorDiv(a, b) * b; }
    static int floorMod(long a, int b) { return (int) floorMod(a, (long) b); }
    static long floorMod(long a, long b) { return a - floorDiv(a, b) * b; }
    static long floorDiv(long a, int b) { return floorDiv(a, (long) b); }
    static long floorDiv(long a, long b) { return a % b != 0 && (a ^ b) < 0 ? a / b - 1 : a / b; }
    static int floorDiv(int a, int b) { return a % b != 0 && (a ^ b) < 0 ? a / b - 1 : a / b; }
    static int addExact(int a, int b) { return toIntExact((long) a + b); }
    static int multiplyExact(int a, int b) { return toIntExact((long) a * b); }
    static double random() { return ThreadLocalRandomModel.current().nextDouble(); }

    static int toIntExact(long value) {
        if (value != (int) value) throw new ArithmeticException("integer overflow");
        return (int) value;
    }
}
