package java.util;

// A calendar or a format that is given one keeps a share of it for good.
public abstract class TimeZone implements java.io.Serializable, Cloneable, jverify.Mutable {
    //@ ensures \result instanceof TimeZone ** ((TimeZone) \result).state(1);
    @Reads
    public Object clone();
    //@ ensures \result != null;
    @Fresh
    public static TimeZone getDefault();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) ID == null;
    @Fresh
    public static TimeZone getTimeZone(String ID);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) zoneId == null;
    @Fresh
    public static TimeZone getTimeZone(java.time.ZoneId zoneId);
    //@ ensures \result != null;
    @Fresh
    public static String[] getAvailableIDs();
    //@ ensures \result != null;
    @Fresh
    public static String[] getAvailableIDs(int rawOffset);
    @Reads
    public String getID();
    @Reads
    public abstract int getRawOffset();
    @Reads
    public int getDSTSavings();
    @Reads
    public abstract boolean useDaylightTime();
    @Reads
    public int getOffset(long date);
    @Reads
    public abstract int getOffset(int era, int year, int month, int day, int dayOfWeek, int milliseconds);
    @Reads
    public java.time.ZoneId toZoneId();
    @Reads
    public final String getDisplayName();
    @Reads
    public final String getDisplayName(Locale locale);
    @Reads
    public final String getDisplayName(boolean daylight, int style);
    @Reads
    public String getDisplayName(boolean daylight, int style, Locale locale);
    @Reads
    public abstract boolean inDaylightTime(@Reads Date date);
    @Reads
    public boolean hasSameRules(@Reads TimeZone other);
}
