package jverify;

// Not part of the JDK: an object that changes when it is read, also through its views.
public interface WritesWhenRead {}
