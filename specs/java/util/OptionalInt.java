package java.util;

public final class OptionalInt {
    //@ ensures true;
    public /*@ pure @*/ boolean isPresent();
    //@ signals (NoSuchElementException e) !isPresent();
    public int getAsInt();
    //@ ensures true;
    public int orElse(int other);

    //@ ensures \result != null ** !\result.isPresent();
    public static OptionalInt empty();
    //@ ensures \result != null ** \result.isPresent();
    public static OptionalInt of(int value);
    //@ ensures \result == !isPresent();
    public boolean isEmpty();
    //@ signals (NullPointerException e) action == null;
    public void ifPresent(@Callback java.util.function.IntConsumer action);
    //@ signals (NullPointerException e) supplier == null;
    public int orElseGet(@Callback java.util.function.IntSupplier supplier);
    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.IntStream stream();
}
