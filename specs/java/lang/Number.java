package java.lang;

public abstract class Number implements java.io.Serializable {
    //@ ensures true;
    public Number() {}
    public abstract int intValue();
    public abstract long longValue();
    public abstract float floatValue();
    public abstract double doubleValue();
}
