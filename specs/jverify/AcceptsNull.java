package jverify;

// Not part of the JDK: a collection or map that takes null for an element, a key or a value.
public interface AcceptsNull {}
