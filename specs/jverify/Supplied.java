package jverify;

// Not part of the JDK: a ThreadLocal whose first value comes from a supplier, which may throw.
public interface Supplied {}
