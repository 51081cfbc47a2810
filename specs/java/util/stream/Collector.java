package java.util.stream;

public interface Collector<T, A, R> {}
