package jverify;

// Not part of the JDK: an iterator, stream or wrapper that works on another object's state.
public interface View extends Mutable {
    //@ ghost final Mutable source;
    //@ public group state(frac p) = source.state(p);
}
