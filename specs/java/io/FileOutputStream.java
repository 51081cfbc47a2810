package java.io;

public class FileOutputStream extends OutputStream {
    @Fresh
    public FileOutputStream(String name) throws FileNotFoundException {}
    @Fresh
    public FileOutputStream(File file) throws FileNotFoundException {}
    public FileOutputStream(FileDescriptor fdObj) {}
    @Fresh
    public FileOutputStream(String name, boolean append) throws FileNotFoundException {}
    @Fresh
    public FileOutputStream(File file, boolean append) throws FileNotFoundException {}
}
