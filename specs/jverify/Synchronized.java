package jverify;

// Not part of the JDK: a wrapper whose methods take its monitor, which its iterators do not.
public interface Synchronized extends Shared {}
