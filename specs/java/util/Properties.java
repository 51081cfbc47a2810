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
}
