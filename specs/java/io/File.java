package java.io;

public class File implements Serializable, Comparable<File> {
    //@ signals (NullPointerException e) pathname == null;
    public File(String pathname) {}
    //@ signals (NullPointerException e) uri == null;
    //@ signals (IllegalArgumentException e) true;
    public File(java.net.URI uri) {}
    //@ signals (NullPointerException e) child == null;
    public File(String parent, String child) {}
    //@ signals (NullPointerException e) child == null;
    public File(File parent, String child) {}
    //@ ensures \result != null;
    public String getName();
    //@ ensures \result != null;
    public String getPath();
    //@ ensures \result != null;
    public String getAbsolutePath();
    //@ ensures \result != null;
    public File getAbsoluteFile();
    //@ ensures \result != null;
    public String getCanonicalPath() throws IOException;
    //@ ensures \result != null;
    public File getCanonicalFile() throws IOException;
    //@ ensures true;
    public String getParent();
    //@ ensures true;
    public File getParentFile();
    //@ ensures true;
    public boolean exists();
    //@ ensures true;
    public boolean isFile();
    //@ ensures true;
    public boolean isDirectory();
    //@ ensures true;
    public boolean canRead();
    //@ ensures true;
    public boolean canWrite();
    //@ ensures true;
    public long length();
    //@ ensures true;
    public long lastModified();
    //@ ensures true;
    public boolean delete();
    //@ ensures true;
    public boolean mkdir();
    //@ ensures true;
    public boolean mkdirs();
    //@ ensures true;
    public boolean createNewFile() throws IOException;
    //@ signals (NullPointerException e) dest == null;
    public boolean renameTo(File dest);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public java.nio.file.Path toPath();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public java.net.URI toURI();
    //@ ensures true;
    @Fresh
    public String[] list();
    //@ ensures true;
    @Fresh
    public String[] list(@Callback FilenameFilter filter);
    //@ ensures true;
    @Fresh
    public File[] listFiles();
    //@ ensures true;
    @Fresh
    public File[] listFiles(@Callback FilenameFilter filter);
    //@ ensures true;
    @Fresh
    public File[] listFiles(@Callback FileFilter filter);
    @Harmless
    public int compareTo(File pathname);
}
