package java.util;

public final class OptionalLong {
    //@ ensures true;
    public /*@ pure @*/ boolean isPresent();
    //@ signals (NoSuchElementException e) !isPresent();
    public long getAsLong();
    //@ ensures true;
    public long orElse(long other);
}
