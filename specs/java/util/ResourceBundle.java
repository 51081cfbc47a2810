package java.util;

public abstract class ResourceBundle {
    @Fresh @Unknown
    public abstract Enumeration<String> getKeys();
}
