package java.io;

public class FileInputStream extends InputStream {
    @Fresh
    public FileInputStream(String name) throws FileNotFoundException {}
    @Fresh
    public FileInputStream(File file) throws FileNotFoundException {}
    public FileInputStream(FileDescriptor fdObj) {}
}
