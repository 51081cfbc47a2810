package java.io;

public class FileNotFoundException extends IOException {
    //@ ensures true;
    public FileNotFoundException() {}
    //@ ensures true;
    public FileNotFoundException(String s) {}
}
