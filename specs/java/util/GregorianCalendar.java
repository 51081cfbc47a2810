package java.util;

public class GregorianCalendar extends Calendar {
    //@ ensures state(1);
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "setTimeInMillis"})
    public GregorianCalendar() {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "setTimeInMillis"})
    public GregorianCalendar(TimeZone zone) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "setTimeInMillis"})
    public GregorianCalendar(Locale locale) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "setTimeInMillis"})
    public GregorianCalendar(TimeZone zone, Locale locale) {}
    //@ ensures state(1);
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "set"})
    public GregorianCalendar(int year, int month, int day) {}
    //@ ensures state(1);
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "set"})
    public GregorianCalendar(int year, int month, int day, int hour, int minute) {}
    //@ ensures state(1);
    @Calls({"computeFields", "getFirstDayOfWeek", "getMinimalDaysInFirstWeek", "set"})
    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {}
}
