package java.util;

public final class OptionalInt {
    //@ ensures true;
    public /*@ pure @*/ boolean isPresent();
    //@ signals (NoSuchElementException e) !isPresent();
    public int getAsInt();
    //@ ensures true;
    public int orElse(int other);
}
