package org.slf4j;

public final class LoggerFactory {
    @Shared
    public static Logger getLogger(String name);
    @Shared
    public static Logger getLogger(Class<?> owner);
}
