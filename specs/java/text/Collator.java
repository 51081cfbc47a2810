package java.text;

public abstract class Collator implements java.util.Comparator<Object>, Cloneable {
    @Fresh
    public static Collator getInstance();
    @Fresh
    public static Collator getInstance(java.util.Locale desiredLocale);
    public abstract int compare(String source, String target);
    public int compare(Object o1, Object o2);
    public boolean equals(Object that);
    public boolean equals(String source, String target);
}
