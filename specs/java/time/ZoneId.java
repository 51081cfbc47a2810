package java.time;

public abstract class ZoneId implements java.io.Serializable {
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZoneId systemDefault();

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZoneId of(String zoneId, @Reads java.util.Map<String, String> aliasMap);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZoneId of(String zoneId);
}
