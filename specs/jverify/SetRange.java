package jverify;

// Not part of the JDK: a range of a sorted set. It refuses elements outside it, and counts into a field.
public interface SetRange<E> extends java.util.Set<E>, View {
    //@ ensures \result >= 0;
    @Writes
    int size();
}
