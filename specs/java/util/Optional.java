package java.util;

public final class Optional<T> {
    //@ ghost final Object content;

    //@ ensures \result != null ** \result.content == null;
    public static <T> Optional<T> empty();
    //@ ensures \result != null ** \result.content == value ** value != null;
    //@ signals (NullPointerException e) value == null;
    public static <T> Optional<T> of(T value);
    //@ ensures \result != null ** \result.content == value;
    public static <T> Optional<T> ofNullable(T value);
    //@ ensures \result == (content != null);
    public /*@ pure @*/ boolean isPresent();
    //@ ensures \result == (content == null);
    public /*@ pure @*/ boolean isEmpty();
    //@ ensures \result != null ** \result == content;
    //@ signals (NoSuchElementException e) content == null;
    public T get();

    //@ ensures \result != null ** \result == content;
    //@ signals (NoSuchElementException e) content == null;
    public T orElseThrow();
    //@ ensures \result != null ** \result == content;
    //@ signals (Throwable e) content == null;
    public <X extends Throwable> T orElseThrow(@Callback java.util.function.Supplier<? extends X> exceptionSupplier) throws X;

    //@ ensures \result == (content != null ? content : other);
    public T orElse(T other);
    //@ ensures content != null ==> \result == content;
    //@ signals (NullPointerException e) supplier == null;
    public T orElseGet(@Callback java.util.function.Supplier<? extends T> supplier);
    //@ signals (NullPointerException e) action == null;
    public void ifPresent(@Callback java.util.function.Consumer<? super T> action);
    //@ signals (NullPointerException e) action == null || emptyAction == null;
    public void ifPresentOrElse(@Callback java.util.function.Consumer<? super T> action, @Callback Runnable emptyAction);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null;
    public <U> Optional<U> map(@Callback java.util.function.Function<? super T, ? extends U> mapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) predicate == null;
    public Optional<T> filter(@Callback java.util.function.Predicate<? super T> predicate);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) true;
    public <U> Optional<U> flatMap(@Callback java.util.function.Function<? super T, ? extends Optional<? extends U>> mapper);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) true;
    public Optional<T> or(@Callback java.util.function.Supplier<? extends Optional<? extends T>> supplier);
    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.Stream<T> stream();
}
