package java.lang;

public abstract class Record {
    //@ ensures true;
    protected Record() {}
}
