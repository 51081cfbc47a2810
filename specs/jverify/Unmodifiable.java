package jverify;

// Not part of the JDK: a view that a method with `@View("or itself")` has made, and does not wrap again.
public interface Unmodifiable extends View {}
