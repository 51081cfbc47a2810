package java.text;

public class SimpleDateFormat extends DateFormat {
    //@ ensures true;
    @Fresh
    public SimpleDateFormat() {}
    public SimpleDateFormat(String pattern, DateFormatSymbols formatSymbols) {}
    //@ signals (NullPointerException e) pattern == null;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public SimpleDateFormat(String pattern) {}
    //@ signals (NullPointerException e) pattern == null || locale == null;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public SimpleDateFormat(String pattern, java.util.Locale locale) {}
}
