// A helper replaces an array only when it is full.
import java.util.Arrays;

class Stack {
    private Object[] data = new Object[4];
    private int size;
    private void makeRoom() { if (size == data.length) data = Arrays.copyOf(data, size * 2); }
    synchronized void push(Object o) { makeRoom(); data[size++] = o; }
    synchronized void pushAll(Object[] all) { for (Object o : all) { makeRoom(); data[size++] = o; } }
}
class Bytes {
    private byte[] value = new byte[8];
    private int n;
    private static byte[] atLeast(byte[] old, int m) { return m > old.length ? Arrays.copyOf(old, m * 2) : old; }
    synchronized void add(byte b) { value = atLeast(value, n + 1); value[n++] = b; }
}
class StillTheOldOne {
    private int[] data = new int[4];
    private void makeRoom(int m) { if (m > data.length) data = Arrays.copyOf(data, m); }
    void race(int m) {
        int[] old = data;
        new Thread(() -> System.out.println(old[0])).start();
        makeRoom(m); // error-somewhere: permission
        data[0] = 1;
    }
}
