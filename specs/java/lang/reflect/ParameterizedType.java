package java.lang.reflect;

public interface ParameterizedType {
    @Fresh @Unknown
    Type[] getActualTypeArguments();
    Type getRawType();
    Type getOwnerType();
}
