// An array that may never have been replaced is written by two threads; past MAX_REPLACEMENTS in verify/explore.
class Buffer {
    int[] data = new int[1];

    void grow(int size) { if (size > data.length) data = new int[size]; }

    void fill(int size) {
        grow(size + 0); grow(size + 1); grow(size + 2); grow(size + 3); grow(size + 4);
        grow(size + 5); grow(size + 6);
        data[0] = 1;
    }

    void run() {
        int[] old = data;
        new Thread(() -> old[0]++).start();
        fill(-100); // error-somewhere: permission|unsupported
    }
}
