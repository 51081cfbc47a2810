package java.util;

public class GregorianCalendar extends Calendar {
    //@ ensures true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "setTimeInMillis"}) @Fresh
    public GregorianCalendar() {}
    //@ requires zone != null ==> zone.state(read);
    //@ signals (NullPointerException e) true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "setTimeInMillis"}) @Fresh
    public GregorianCalendar(TimeZone zone) {}
    //@ signals (NullPointerException e) true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "setTimeInMillis"}) @Fresh
    public GregorianCalendar(Locale locale) {}
    //@ requires zone != null ==> zone.state(read);
    //@ signals (NullPointerException e) true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "setTimeInMillis"}) @Fresh
    public GregorianCalendar(TimeZone zone, Locale locale) {}
    //@ ensures true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "set"}) @Fresh
    public GregorianCalendar(int year, int month, int day) {}
    //@ ensures true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "set"}) @Fresh
    public GregorianCalendar(int year, int month, int day, int hour, int minute) {}
    //@ ensures true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "set"}) @Fresh
    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {}
}
