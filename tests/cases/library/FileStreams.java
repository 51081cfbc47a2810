// Streams that a factory makes are the caller's.
import java.io.*;
import java.nio.file.*;

class FileStreams {
    private static final byte[] HEADER = {1, 2};

    static void copy(Path from, Path to) throws IOException {
        try (InputStream in = Files.newInputStream(from); OutputStream out = Files.newOutputStream(to)) {
            out.write(HEADER);
            in.transferTo(out);
        }
    }

    static int children(File folder) {
        File[] files = folder.listFiles();
        return files == null || files.length == 0 ? 0 : files[0].getName().length();
    }
}
