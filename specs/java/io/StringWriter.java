package java.io;

public class StringWriter extends Writer {
    //@ ensures true;
    @Fresh
    public StringWriter() {}
    //@ signals (IllegalArgumentException e) initialSize < 0;
    @Fresh
    public StringWriter(int initialSize) {}
    @Writes
    public void write(int c);
    @Writes
    public void write(String str);
    @Writes
    public void write(@Reads char[] cbuf, int off, int len);
    @Writes
    public void write(String str, int off, int len);
}
