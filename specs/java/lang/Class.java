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
    public boolean isInstance(Object other);
    //@ signals (NullPointerException e) cls == null;
    public boolean isAssignableFrom(Class<?> cls);
    //@ ensures \result == other;
    //@ signals (ClassCastException e) other != null;
    public T cast(Object other);
}
