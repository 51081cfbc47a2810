package java.time;

public abstract class ZoneId implements java.io.Serializable {
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZoneId systemDefault();

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    //@ context aliasMap != null ==> (aliasMap instanceof java.util.LinkedHashMap || aliasMap instanceof jverify.View && ((jverify.View) aliasMap).source instanceof java.util.LinkedHashMap ? aliasMap.state(1) : aliasMap.state(read));
    public static ZoneId of(String zoneId, @Iterates java.util.Map<String, String> aliasMap);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZoneId of(String zoneId);
}
