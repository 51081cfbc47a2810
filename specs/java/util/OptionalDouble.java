package java.util;

public final class OptionalDouble {
    //@ ensures true;
    public /*@ pure @*/ boolean isPresent();
    //@ signals (NoSuchElementException e) !isPresent();
    public double getAsDouble();
    //@ ensures true;
    public double orElse(double other);

    //@ ensures \result != null ** !\result.isPresent();
    public static OptionalDouble empty();
    //@ ensures \result != null ** \result.isPresent();
    public static OptionalDouble of(double value);
    //@ ensures \result == !isPresent();
    public boolean isEmpty();
    //@ signals (NullPointerException e) action == null;
    public void ifPresent(@Callback java.util.function.DoubleConsumer action);
    //@ signals (NullPointerException e) supplier == null;
    public double orElseGet(@Callback java.util.function.DoubleSupplier supplier);
    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.DoubleStream stream();
}
