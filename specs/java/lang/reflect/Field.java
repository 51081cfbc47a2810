package java.lang.reflect;

public final class Field {
    //@ ensures \result != null;
    public String getName();
    //@ ensures \result != null;
    public Class<?> getDeclaringClass();
    //@ ensures true;
    public int getModifiers();
    //@ ensures true;
    public boolean isSynthetic();
    @Harmless
    public <T extends java.lang.annotation.Annotation> T getAnnotation(Class<T> annotationClass);
    @Harmless
    public boolean isAnnotationPresent(Class<? extends java.lang.annotation.Annotation> annotationClass);
    @Fresh
    public java.lang.annotation.Annotation[] getAnnotations();
    @Fresh
    public java.lang.annotation.Annotation[] getDeclaredAnnotations();
    //@ ensures \result != null;
    public Class<?> getType();
    @Harmless
    public Type getGenericType();
}
