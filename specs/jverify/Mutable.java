package jverify;

// Not part of the JDK: the common parent of every library type whose objects have state to protect.
// A thread-safe or immutable class redefines state as true, and a view as its source's.
public interface Mutable {
    //@ public group state(frac p);
}
