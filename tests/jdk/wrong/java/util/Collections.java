package java.util;

public class Collections {
    public static <T> List<T> unmodifiableList(@View List<? extends T> list);
    public static <T> Comparator<T> reverseOrder(@Callback Comparator<T> cmp);

    public static <T> Set<T> unmodifiableSet(@View("or itself") Set<? extends T> s);
}
