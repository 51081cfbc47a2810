package java.time;

public final class ZonedDateTime implements Comparable<java.time.chrono.ChronoZonedDateTime<?>>, java.io.Serializable {
    //@ ensures \result != null;
    public ZoneId getZone();
    //@ ensures true;
    public int getYear();
    //@ ensures true;
    public int getMonthValue();
    //@ ensures true;
    public int getDayOfMonth();
    //@ ensures \result != null;
    public DayOfWeek getDayOfWeek();
    //@ ensures true;
    public int getHour();
    //@ ensures true;
    public int getMinute();
    //@ ensures true;
    public int getSecond();
    //@ ensures \result != null;
    public LocalDate toLocalDate();
    //@ ensures \result != null;
    public LocalTime toLocalTime();
    //@ ensures \result != null;
    public LocalDateTime toLocalDateTime();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZonedDateTime now();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZonedDateTime now(ZoneId zone);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZonedDateTime now(Clock clock);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZonedDateTime of(LocalDateTime localDateTime, ZoneId zone);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZonedDateTime of(int year, int month, int dayOfMonth, int hour, int minute, int second,
            int nanoOfSecond, ZoneId zone);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZonedDateTime ofInstant(Instant instant, ZoneId zone);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static ZonedDateTime ofInstant(LocalDateTime localDateTime, ZoneOffset offset, ZoneId zone);
    @Harmless
    public default int compareTo(java.time.chrono.ChronoZonedDateTime<?> other);
}
