package org.slf4j;

// A message is formatted during the call, so no argument is kept.
public interface Logger {
    @Harmless
    String getName();

    @Harmless
    boolean isTraceEnabled();
    @Harmless
    boolean isTraceEnabled(@Inspects Marker marker);
    @Harmless
    void trace(String message);
    @Harmless
    void trace(String format, @Printed @Reads Object argument);
    @Harmless
    void trace(String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void trace(String format, @Printed @Reads Object... arguments);
    @Harmless
    void trace(String message, @Printed("getMessage") Throwable thrown);
    @Harmless
    void trace(@Inspects Marker marker, String message);
    @Harmless
    void trace(@Inspects Marker marker, String format, @Printed @Reads Object argument);
    @Harmless
    void trace(@Inspects Marker marker, String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void trace(@Inspects Marker marker, String format, @Printed @Reads Object... arguments);
    @Harmless
    void trace(@Inspects Marker marker, String message, @Printed("getMessage") Throwable thrown);

    @Harmless
    boolean isDebugEnabled();
    @Harmless
    boolean isDebugEnabled(@Inspects Marker marker);
    @Harmless
    void debug(String message);
    @Harmless
    void debug(String format, @Printed @Reads Object argument);
    @Harmless
    void debug(String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void debug(String format, @Printed @Reads Object... arguments);
    @Harmless
    void debug(String message, @Printed("getMessage") Throwable thrown);
    @Harmless
    void debug(@Inspects Marker marker, String message);
    @Harmless
    void debug(@Inspects Marker marker, String format, @Printed @Reads Object argument);
    @Harmless
    void debug(@Inspects Marker marker, String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void debug(@Inspects Marker marker, String format, @Printed @Reads Object... arguments);
    @Harmless
    void debug(@Inspects Marker marker, String message, @Printed("getMessage") Throwable thrown);

    @Harmless
    boolean isInfoEnabled();
    @Harmless
    boolean isInfoEnabled(@Inspects Marker marker);
    @Harmless
    void info(String message);
    @Harmless
    void info(String format, @Printed @Reads Object argument);
    @Harmless
    void info(String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void info(String format, @Printed @Reads Object... arguments);
    @Harmless
    void info(String message, @Printed("getMessage") Throwable thrown);
    @Harmless
    void info(@Inspects Marker marker, String message);
    @Harmless
    void info(@Inspects Marker marker, String format, @Printed @Reads Object argument);
    @Harmless
    void info(@Inspects Marker marker, String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void info(@Inspects Marker marker, String format, @Printed @Reads Object... arguments);
    @Harmless
    void info(@Inspects Marker marker, String message, @Printed("getMessage") Throwable thrown);

    @Harmless
    boolean isWarnEnabled();
    @Harmless
    boolean isWarnEnabled(@Inspects Marker marker);
    @Harmless
    void warn(String message);
    @Harmless
    void warn(String format, @Printed @Reads Object argument);
    @Harmless
    void warn(String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void warn(String format, @Printed @Reads Object... arguments);
    @Harmless
    void warn(String message, @Printed("getMessage") Throwable thrown);
    @Harmless
    void warn(@Inspects Marker marker, String message);
    @Harmless
    void warn(@Inspects Marker marker, String format, @Printed @Reads Object argument);
    @Harmless
    void warn(@Inspects Marker marker, String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void warn(@Inspects Marker marker, String format, @Printed @Reads Object... arguments);
    @Harmless
    void warn(@Inspects Marker marker, String message, @Printed("getMessage") Throwable thrown);

    @Harmless
    boolean isErrorEnabled();
    @Harmless
    boolean isErrorEnabled(@Inspects Marker marker);
    @Harmless
    void error(String message);
    @Harmless
    void error(String format, @Printed @Reads Object argument);
    @Harmless
    void error(String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void error(String format, @Printed @Reads Object... arguments);
    @Harmless
    void error(String message, @Printed("getMessage") Throwable thrown);
    @Harmless
    void error(@Inspects Marker marker, String message);
    @Harmless
    void error(@Inspects Marker marker, String format, @Printed @Reads Object argument);
    @Harmless
    void error(@Inspects Marker marker, String format, @Printed @Reads Object first, @Printed @Reads Object second);
    @Harmless
    void error(@Inspects Marker marker, String format, @Printed @Reads Object... arguments);
    @Harmless
    void error(@Inspects Marker marker, String message, @Printed("getMessage") Throwable thrown);
}
