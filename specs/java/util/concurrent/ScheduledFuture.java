package java.util.concurrent;

public interface ScheduledFuture<V> extends Comparable<Delayed>, Future<V> {}
