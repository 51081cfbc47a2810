package jverify;

// Not part of the JDK: a map's entry set. Its elements are not null, and are views of the map.
public interface Entries extends View {}
