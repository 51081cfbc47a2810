package java.time;

import java.time.chrono.ChronoLocalDate;

public final class LocalDate implements Comparable<ChronoLocalDate>, java.io.Serializable {
    public static LocalDate now(Clock clock);
    //@ ensures \result != null;
    public static LocalDate now();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) zone == null;
    public static LocalDate now(ZoneId zone);

    //@ ensures true;
    public int getYear();
    //@ ensures true;
    public int getMonthValue();
    //@ ensures true;
    public int getDayOfMonth();
    //@ signals (NullPointerException e) other == null;
    public int compareTo(ChronoLocalDate other);
    //@ signals (NullPointerException e) other == null;
    public boolean isBefore(ChronoLocalDate other);
    //@ signals (NullPointerException e) other == null;
    public boolean isAfter(ChronoLocalDate other);
    //@ ensures true;
    public boolean equals(@Inspects Object other);
    //@ ensures true;
    public int hashCode();

    //@ ensures \result != null;
    public String toString();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) month == null;
    //@ signals (DateTimeException e) true;
    public static LocalDate of(int year, Month month, int dayOfMonth);
    //@ ensures \result != null;
    //@ signals (DateTimeException e) true;
    public static LocalDate of(int year, int month, int dayOfMonth);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) text == null;
    //@ signals (DateTimeException e) true;
    public static LocalDate parse(@Printed({"length", "charAt", "subSequence"}) CharSequence text);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) text == null || formatter == null;
    //@ signals (DateTimeException e) true;
    public static LocalDate parse(@Printed({"length", "charAt", "subSequence"}) CharSequence text, java.time.format.DateTimeFormatter formatter);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) formatter == null;
    //@ signals (DateTimeException e) true;
    public String format(java.time.format.DateTimeFormatter formatter);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public LocalDate plusDays(long daysToAdd);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public LocalDate minusDays(long daysToSubtract);

    //@ ensures \result != null;
    public DayOfWeek getDayOfWeek();
    //@ ensures true;
    public int getDayOfYear();
    //@ ensures true;
    public int lengthOfMonth();
}
