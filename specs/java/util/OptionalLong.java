package java.util;

public final class OptionalLong {
    //@ ensures true;
    public /*@ pure @*/ boolean isPresent();
    //@ signals (NoSuchElementException e) !isPresent();
    public long getAsLong();
    //@ ensures true;
    public long orElse(long other);

    //@ ensures \result != null ** !\result.isPresent();
    public static OptionalLong empty();
    //@ ensures \result != null ** \result.isPresent();
    public static OptionalLong of(long value);
    //@ ensures \result == !isPresent();
    public boolean isEmpty();
    //@ signals (NullPointerException e) action == null;
    public void ifPresent(@Callback java.util.function.LongConsumer action);
    //@ signals (NullPointerException e) supplier == null;
    public long orElseGet(@Callback java.util.function.LongSupplier supplier);
    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.LongStream stream();
}
