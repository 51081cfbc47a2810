package java.time;

import java.time.chrono.ChronoLocalDateTime;

public final class LocalDateTime implements Comparable<ChronoLocalDateTime<?>>, java.io.Serializable {
    public static LocalDateTime now(Clock clock);
    //@ ensures \result != null;
    public static LocalDateTime now();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) zone == null;
    public static LocalDateTime now(ZoneId zone);

    //@ ensures true;
    public int getYear();
    //@ ensures true;
    public int getMonthValue();
    //@ ensures true;
    public int getDayOfMonth();
    //@ signals (NullPointerException e) other == null;
    public int compareTo(ChronoLocalDateTime<?> other);
    //@ signals (NullPointerException e) other == null;
    public boolean isBefore(ChronoLocalDateTime<?> other);
    //@ signals (NullPointerException e) other == null;
    public boolean isAfter(ChronoLocalDateTime<?> other);
    //@ ensures true;
    public boolean equals(@Inspects Object other);
    //@ ensures true;
    public int hashCode();

    //@ ensures \result != null;
    public String toString();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) month == null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime of(int year, Month month, int dayOfMonth, int hour, int minute);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) month == null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime of(int year, Month month, int dayOfMonth, int hour, int minute, int second);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) month == null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime of(int year, Month month, int dayOfMonth, int hour, int minute, int second, int nanoOfSecond);
    //@ ensures \result != null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime of(int year, int month, int dayOfMonth, int hour, int minute);
    //@ ensures \result != null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime of(int year, int month, int dayOfMonth, int hour, int minute, int second);
    //@ ensures \result != null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime of(int year, int month, int dayOfMonth, int hour, int minute, int second, int nanoOfSecond);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) date == null || time == null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime of(LocalDate date, LocalTime time);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) text == null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime parse(@Printed({"length", "charAt", "subSequence"}) CharSequence text);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) text == null || formatter == null;
    //@ signals (DateTimeException e) true;
    public static LocalDateTime parse(@Printed({"length", "charAt", "subSequence"}) CharSequence text, java.time.format.DateTimeFormatter formatter);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) formatter == null;
    //@ signals (DateTimeException e) true;
    public String format(java.time.format.DateTimeFormatter formatter);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public LocalDateTime plusDays(long days);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public LocalDateTime minusDays(long days);

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static LocalDateTime ofInstant(Instant instant, ZoneId zone);
}
