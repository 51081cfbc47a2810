package java.lang;

public interface Comparable<T> {
    @Unknown @Reads
    int compareTo(@Reads T other);
}
