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
}
