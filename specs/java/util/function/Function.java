package java.util.function;

public interface Function<T, R> {
    R apply(T t);
    //@ ensures \result != null;
    static <T> Function<T, T> identity();
}
