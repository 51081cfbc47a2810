// A new buffer is its maker's.
import java.nio.ByteBuffer;

class Buffers {
    private static final byte[] MAGIC = {1, 2};
    private final ByteBuffer buffer = ByteBuffer.allocate(64);

    synchronized void add(int value) { buffer.put(MAGIC).putInt(value); }

    synchronized int room() { return buffer.remaining(); }

    static int parse(String text) { return ByteBuffer.wrap(text.getBytes()).getInt(); }
}
