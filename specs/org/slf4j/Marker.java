package org.slf4j;

// Named so that the overloads of Logger can be told apart.
public interface Marker extends java.io.Serializable {}
