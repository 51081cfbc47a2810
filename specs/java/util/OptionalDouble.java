package java.util;

public final class OptionalDouble {
    //@ ensures true;
    public /*@ pure @*/ boolean isPresent();
    //@ signals (NoSuchElementException e) !isPresent();
    public double getAsDouble();
    //@ ensures true;
    public double orElse(double other);
}
