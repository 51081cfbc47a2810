package java.text;

public class DateFormatSymbols implements java.io.Serializable, Cloneable {
    @Fresh
    public static final DateFormatSymbols getInstance();
    @Fresh
    public static final DateFormatSymbols getInstance(java.util.Locale locale);
    @Reads @Fresh
    public String[] getMonths();
    @Reads @Fresh
    public String[] getShortMonths();
    @Reads @Fresh
    public String[] getWeekdays();
    @Reads @Fresh
    public String[] getShortWeekdays();
    @Reads @Fresh
    public String[] getAmPmStrings();
    @Reads @Fresh
    public String[] getEras();
}
