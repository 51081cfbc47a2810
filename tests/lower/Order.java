class Order {
    static final int LIMIT = 1 << 4;
    byte small;

    int laterOperandAssigns(int i, int[] a) {
        a[i] = i = 2;
        return i + i++ * LIMIT;
    }

    void compound(Integer boxed, long wide) {
        small += wide;
        boxed++;
    }

    double conversions(boolean c, Integer n, char letter) {
        Object mixed = c ? 1 : 2.0f;
        Byte constant = 3;
        return (c ? letter : 0) + (long) n / 2f;
    }

    String strings(Object o, int n) {
        return "a" + 1 + 'b' + o + n;
    }

    int overloads(short s) {
        return pick(s) + pick(null) + pick(1, 2);
    }

    native int pick(long x);

    native int pick(Short x);

    native int pick(int x, int... rest);
}
