package jverify;

// Not part of the JDK: a collector whose result is a new collection or map that nothing else refers to.
public interface FreshCollector {}
