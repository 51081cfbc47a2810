package java.lang.reflect;

public final class Method {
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
    @Fresh
    public Class<?>[] getParameterTypes();
    //@ ensures \result != null;
    @Fresh
    public Class<?>[] getExceptionTypes();
    @Fresh
    public Type[] getGenericParameterTypes();
    @Fresh
    public Parameter[] getParameters();
    @Fresh
    public java.lang.annotation.Annotation[][] getParameterAnnotations();
    //@ ensures true;
    public int getParameterCount();
    //@ ensures true;
    public boolean isVarArgs();
    //@ ensures \result != null;
    public Class<?> getReturnType();
    //@ ensures true;
    public boolean isBridge();
    //@ ensures true;
    public boolean isDefault();
    @Harmless
    public Type getGenericReturnType();
}
