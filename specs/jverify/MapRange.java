package jverify;

// Not part of the JDK: a range of a sorted map. It refuses keys outside it, and counts into a field.
public interface MapRange<K, V> extends java.util.SortedMap<K, V>, View {
    //@ ensures \result >= 0;
    @Writes
    int size();
    //@ ensures \result instanceof SetRange;
    @Reads @View
    java.util.Set<K> keySet();
}
