package java.lang.reflect;

public interface TypeVariable<D extends GenericDeclaration> {
    @Fresh @Unknown
    Type[] getBounds();
    String getName();
}
