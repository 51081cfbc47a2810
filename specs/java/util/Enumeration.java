package java.util;

public interface Enumeration<E> extends jverify.Mutable {
    @Unknown @Writes @Iterates
    boolean hasMoreElements();
    @Unknown @Writes @Iterates
    E nextElement();
}
