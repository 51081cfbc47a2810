package jverify;

// Not part of the JDK: a list that writes to an array, which may refuse the class of an element.
public interface ArrayBacked {}
