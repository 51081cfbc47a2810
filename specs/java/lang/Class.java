package java.lang;

public final class Class<T> implements java.io.Serializable {
    //@ ensures \result != null;
    public String getName();
    //@ ensures \result != null;
    public String getSimpleName();
    //@ ensures \result != null;
    public String toString();
    //@ ensures true;
    public boolean isArray();
    //@ ensures true;
    public boolean isInterface();
    //@ ensures true;
    public boolean isPrimitive();
    //@ ensures true;
    public boolean isEnum();
    //@ ensures true;
    public boolean desiredAssertionStatus();

    //@ ensures true;
    public Class<?> getComponentType();
    //@ ensures true;
    public Class<? super T> getSuperclass();
    //@ ensures true;
    public ClassLoader getClassLoader();
    //@ ensures true;
    public String getCanonicalName();
    //@ ensures \result ==> other != null;
    public boolean isInstance(@Inspects Object other);
    //@ signals (NullPointerException e) cls == null;
    public boolean isAssignableFrom(Class<?> cls);
    //@ ensures \result == other;
    //@ signals (ClassCastException e) other != null;
    public T cast(Object other);

    //@ ensures \result != null;
    @Fresh
    public Class<?>[] getInterfaces();
    //@ ensures \result != null;
    @Fresh
    public java.lang.reflect.Type[] getGenericInterfaces();
    //@ ensures \result != null;
    @Fresh
    public java.lang.reflect.Field[] getFields();
    //@ ensures \result != null;
    @Fresh
    public java.lang.reflect.Field[] getDeclaredFields();
    //@ ensures \result != null;
    @Fresh
    public java.lang.reflect.Method[] getMethods();
    //@ ensures \result != null;
    @Fresh
    public java.lang.reflect.Method[] getDeclaredMethods();
    //@ ensures \result != null;
    @Fresh
    public java.lang.reflect.Constructor<?>[] getConstructors();
    //@ ensures \result != null;
    @Fresh
    public java.lang.reflect.Constructor<?>[] getDeclaredConstructors();
    //@ ensures \result != null ==> Perm(\result[*], 1);
    @ListsConstants
    public T[] getEnumConstants();
    //@ ensures true;
    public java.lang.reflect.Type getGenericSuperclass();
    //@ ensures true;
    public Class<?> getEnclosingClass();
    //@ ensures true;
    public int getModifiers();

    @Harmless
    public java.lang.reflect.Method getMethod(String name, @Reads Class<?>... parameterTypes) throws NoSuchMethodException;
    @Harmless
    public java.lang.reflect.Method getDeclaredMethod(String name, @Reads Class<?>... parameterTypes)
            throws NoSuchMethodException;
    @Harmless
    public java.lang.reflect.Constructor<T> getConstructor(@Reads Class<?>... parameterTypes) throws NoSuchMethodException;
    @Harmless
    public java.lang.reflect.Constructor<T> getDeclaredConstructor(@Reads Class<?>... parameterTypes)
            throws NoSuchMethodException;
    @Harmless
    public java.lang.reflect.Field getField(String name) throws NoSuchFieldException;
    @Harmless
    public java.lang.reflect.Field getDeclaredField(String name) throws NoSuchFieldException;
    @Harmless
    public <A extends java.lang.annotation.Annotation> A getAnnotation(Class<A> annotationClass);
    @Harmless
    public boolean isAnnotationPresent(Class<? extends java.lang.annotation.Annotation> annotationClass);
    @Harmless
    public <U> Class<? extends U> asSubclass(Class<U> clazz);
    @Harmless
    public Class<?> getDeclaringClass();
    //@ ensures true;
    public Package getPackage();
    //@ ensures true;
    public boolean isAnnotation();
    //@ ensures true;
    public boolean isAnonymousClass();
    //@ ensures true;
    public boolean isSynthetic();
    //@ ensures \result != null;
    public Module getModule();
    //@ ensures \result != null;
    public String getPackageName();
    //@ ensures \result != null;
    public String getTypeName();
    @Harmless
    public java.net.URL getResource(String name);
    @Fresh
    public java.lang.reflect.TypeVariable<Class<T>>[] getTypeParameters();
    @Fresh
    public java.lang.annotation.Annotation[] getAnnotations();
    @Fresh
    public java.lang.annotation.Annotation[] getDeclaredAnnotations();
    @Fresh
    public java.io.InputStream getResourceAsStream(String name);
}
