package java.util.concurrent;

public class BrokenBarrierException extends Exception {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public BrokenBarrierException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public BrokenBarrierException(String message) {}
}
