package jverify;

// Not part of the JDK: an immutable or thread-safe object that a factory returns.
public interface Shared extends Mutable {
    //@ public group state(frac p) = true;
}
