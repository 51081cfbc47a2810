package org.slf4j;

public class MDC {
    @Harmless
    public static void put(String key, String value);
    @Harmless
    public static String get(String key);
    @Harmless
    public static void remove(String key);
    @Harmless
    public static void clear();
    @Fresh
    public static java.util.Map<String, String> getCopyOfContextMap();
    @Harmless
    public static void setContextMap(@Reads java.util.Map<String, String> entries);
}
