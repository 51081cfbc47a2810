package java.text;

public class SimpleDateFormat extends DateFormat {
    //@ ensures state(1);
    public SimpleDateFormat() {}
    public SimpleDateFormat(String pattern, DateFormatSymbols formatSymbols) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) pattern == null;
    //@ signals (IllegalArgumentException e) true;
    public SimpleDateFormat(String pattern) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) pattern == null || locale == null;
    //@ signals (IllegalArgumentException e) true;
    public SimpleDateFormat(String pattern, java.util.Locale locale) {}
}
