package java.util.concurrent.atomic;

public class LongAdder extends Number {
    //@ ensures true;
    public LongAdder() {}
    //@ ensures true;
    public void add(long x);
    //@ ensures true;
    public void increment();
    //@ ensures true;
    public void decrement();
    //@ ensures true;
    public long sum();
    //@ ensures true;
    public void reset();
}
