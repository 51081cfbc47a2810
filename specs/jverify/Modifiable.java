package jverify;

// Not part of the JDK: a collection or map that supports every optional operation.
public interface Modifiable {}
