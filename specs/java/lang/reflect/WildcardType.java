package java.lang.reflect;

public interface WildcardType {
    @Fresh @Unknown
    Type[] getUpperBounds();
    @Fresh @Unknown
    Type[] getLowerBounds();
}
