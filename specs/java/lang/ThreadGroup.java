package java.lang;

// Named so that the overloads of Thread's constructor can be told apart.
public class ThreadGroup implements Thread.UncaughtExceptionHandler {}
