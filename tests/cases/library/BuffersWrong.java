// Wrong: a buffer shares its bytes, and a relative `get` moves it.
import java.nio.ByteBuffer;

class BuffersWrong {
    static void wrapped() {
        byte[] bytes = new byte[8];
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        new Thread(() -> buffer.putInt(1)).start();
        bytes[0] = 1; // error: permission
    }

    static void relative() {
        ByteBuffer buffer = ByteBuffer.allocate(8);
        new Thread(() -> buffer.get()).start();
        buffer.get(); // error: permission
    }

    static void sliced() {
        ByteBuffer buffer = ByteBuffer.allocate(8);
        ByteBuffer part = buffer.slice();
        new Thread(() -> buffer.put(0, (byte) 1)).start();
        part.get(0); // error: permission
    }
}
