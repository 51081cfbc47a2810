package java.lang;

public interface CharSequence {
    @Unknown @Reads
    int length();
    @Unknown @Reads
    char charAt(int index);
    @Unknown @Reads
    CharSequence subSequence(int start, int end);
    @Unknown @Reads
    default boolean isEmpty();
}
