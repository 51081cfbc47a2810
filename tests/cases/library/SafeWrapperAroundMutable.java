// A thread-safe wrapper does not protect what it wraps, and the report says so.
// assumes: while another thread uses the new object
import java.io.*;

class Report {
    static void write(BufferedWriter buffered) throws IOException {
        PrintWriter printer = new PrintWriter(buffered);
        printer.println();
        buffered.write(1);
    }
}
