package java.util;

public final class Locale implements Cloneable, java.io.Serializable {
    public static final Locale ENGLISH;
    public static final Locale US;
    public static final Locale ROOT;

    public Locale(String language, String country, String variant) {}
    public Locale(String language, String country) {}
    public Locale(String language) {}

    //@ ensures \result != null;
    public static Locale getDefault();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) category == null;
    public static Locale getDefault(Locale.Category category);

    //@ ensures \result != null;
    public String getCountry();
    //@ ensures \result != null;
    public String getLanguage();
    //@ ensures \result != null;
    public String getVariant();
    //@ ensures \result != null;
    public String toLanguageTag();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) languageTag == null;
    public static Locale forLanguageTag(String languageTag);
}
