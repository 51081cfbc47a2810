package java.util;

public class Properties extends Hashtable<Object, Object> {
    //@ ensures true;
    public Properties() {}
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public Properties(int initialCapacity) {}
    //@ ensures true;
    public Properties(Properties defaults) {}

    //@ signals (NullPointerException e) key == null;
    public String getProperty(String key);
    //@ ensures defaultValue != null ==> \result != null;
    //@ signals (NullPointerException e) key == null;
    public String getProperty(String key, String defaultValue);
    //@ signals (NullPointerException e) key == null || value == null;
    public synchronized Object setProperty(String key, String value);

    @Fresh
    public Enumeration<?> propertyNames();
    @Fresh
    public Set<String> stringPropertyNames();
    public void load(@Writes java.io.Reader reader) throws java.io.IOException;
    public void load(@Writes java.io.InputStream inStream) throws java.io.IOException;
    public void store(@Writes java.io.Writer writer, String comments) throws java.io.IOException;
    public void store(@Writes java.io.OutputStream out, String comments) throws java.io.IOException;
    public void loadFromXML(@Writes java.io.InputStream in) throws java.io.IOException, InvalidPropertiesFormatException;
}
