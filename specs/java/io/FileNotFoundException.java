package java.io;

public class FileNotFoundException extends IOException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public FileNotFoundException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public FileNotFoundException(String s) {}
}
