package java.io;

import java.nio.charset.Charset;
import java.util.IllegalFormatException;

public class PrintStream extends OutputStream {
    public PrintStream(OutputStream out) {}
    public PrintStream(OutputStream out, boolean autoFlush) {}
    public PrintStream(OutputStream out, boolean autoFlush, String encoding) throws UnsupportedEncodingException {}
    public PrintStream(String fileName) throws FileNotFoundException {}
    public PrintStream(String fileName, String csn) throws FileNotFoundException, UnsupportedEncodingException {}
    public PrintStream(File file) throws FileNotFoundException {}
    public PrintStream(File file, String csn) throws FileNotFoundException, UnsupportedEncodingException {}
    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {}
    public PrintStream(String fileName, Charset charset) throws IOException {}
    public PrintStream(File file, Charset charset) throws IOException {}

    //@ signals (NullPointerException e) s == null;
    public void print(@Reads char[] s);
    //@ ensures true;
    public void print(boolean b);
    //@ ensures true;
    public void print(char c);
    //@ ensures true;
    public void print(int i);
    //@ ensures true;
    public void print(long l);
    //@ ensures true;
    public void print(float f);
    //@ ensures true;
    public void print(double d);
    //@ ensures true;
    public void print(String s);
    // It throws if `toString` gives null.
    //@ signals (NullPointerException e) other != null && !(other instanceof String) && !(other instanceof Number);
    @Refuses("NullPointerException")
    public void print(@Printed Object other);

    //@ signals (NullPointerException e) x == null;
    public void println(@Reads char[] x);
    //@ ensures true;
    public void println();
    //@ ensures true;
    public void println(boolean x);
    //@ ensures true;
    public void println(char x);
    //@ ensures true;
    public void println(int x);
    //@ ensures true;
    public void println(long x);
    //@ ensures true;
    public void println(float x);
    //@ ensures true;
    public void println(double x);
    //@ ensures true;
    public void println(String x);
    //@ ensures true;
    public void println(@Printed Object x);

    //@ ensures true;
    public void flush();
    //@ ensures true;
    public void close();

    //@ signals (NullPointerException e) format == null;
    //@ signals (IllegalFormatException e) true;
    @Returned
    public PrintStream printf(String format, @Printed("formatTo") @Reads Object... args);
    //@ signals (NullPointerException e) format == null;
    //@ signals (IllegalFormatException e) true;
    @Returned
    public PrintStream printf(java.util.Locale l, String format, @Printed("formatTo") @Reads Object... args);

    //@ signals (NullPointerException e) format == null;
    //@ signals (IllegalFormatException e) true;
    @Returned
    public PrintStream format(String format, @Printed("formatTo") @Reads Object... args);
    //@ signals (NullPointerException e) format == null;
    //@ signals (IllegalFormatException e) true;
    @Returned
    public PrintStream format(java.util.Locale l, String format, @Printed("formatTo") @Reads Object... args);

    @Harmless
    public void write(int b);
    @Harmless
    public void write(@Reads byte[] buf) throws IOException;
    @Harmless
    public void write(@Reads byte[] buf, int off, int len);
}
