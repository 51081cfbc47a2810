package java.time.format;

public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE;
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME;
    public static final DateTimeFormatter ISO_INSTANT;

    //@ ensures \result != null;
    //@ signals (NullPointerException e) pattern == null;
    //@ signals (IllegalArgumentException e) true;
    public static DateTimeFormatter ofPattern(String pattern);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) pattern == null || locale == null;
    //@ signals (IllegalArgumentException e) true;
    public static DateTimeFormatter ofPattern(String pattern, java.util.Locale locale);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) temporal == null;
    //@ signals (java.time.DateTimeException e) true;
    public String format(java.time.temporal.TemporalAccessor temporal);

    //@ ensures \result != null;
    public DateTimeFormatter withZone(java.time.ZoneId zone);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) locale == null;
    public DateTimeFormatter withLocale(java.util.Locale locale);
}
