// Wrong: two threads use one stream or one array.
import java.io.*;
import java.net.Socket;
import java.util.Scanner;

class FileStreamsWrong {
    static void shared() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Thread(() -> out.write(1)).start();
        out.reset(); // error: permission
    }

    static void backing() {
        byte[] bytes = new byte[4];
        ByteArrayInputStream in = new ByteArrayInputStream(bytes);
        new Thread(() -> in.read()).start();
        bytes[0] = 1; // error: permission
    }

    static void wrapped(Socket socket) throws IOException {
        Scanner scanner = new Scanner(socket.getInputStream());
        new Thread(() -> scanner.next()).start();
        scanner.next(); // error: permission
    }
}
