package java.lang.reflect;

public final class Array {
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static Object newInstance(Class<?> componentType, int length) throws NegativeArraySizeException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static Object newInstance(Class<?> componentType, @Reads int... dimensions) throws IllegalArgumentException,
            NegativeArraySizeException;
    //@ ensures \result >= 0;
    //@ signals (NullPointerException e) array == null;
    //@ signals (IllegalArgumentException e) true;
    public static int getLength(@Inspects Object array) throws IllegalArgumentException;
    @Unknown
    public static Object get(@Reads Object array, int index) throws IllegalArgumentException,
            ArrayIndexOutOfBoundsException;
    @Unknown
    public static void set(@Writes Object array, int index, @Keeps Object value) throws IllegalArgumentException,
            ArrayIndexOutOfBoundsException;
}
