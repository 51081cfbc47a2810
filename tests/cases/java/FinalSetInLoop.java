// javac accepts both, so neither is a `type` error.
class FirstPositive {
    final int first;
    FirstPositive(int[] values) {
        for (int value : values) {
            if (value > 0) {
                first = value; // error: unsupported
                return;
            }
        }
        first = 0;
    }
    FirstPositive(int[] values, int otherwise) {
        int found = otherwise;
        for (int value : values) if (value > 0) found = value;
        first = found;
    }
    // With no such caller, confinement would prove the first too.
    static synchronized FirstPositive of(int[] values) { return new FirstPositive(values); }
}
