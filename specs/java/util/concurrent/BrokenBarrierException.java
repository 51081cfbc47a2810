package java.util.concurrent;

public class BrokenBarrierException extends Exception {
    //@ ensures true;
    public BrokenBarrierException() {}
    //@ ensures true;
    public BrokenBarrierException(String message) {}
}
