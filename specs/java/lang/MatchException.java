package java.lang;

public final class MatchException extends RuntimeException {
    //@ ensures true;
    public MatchException(String message, Throwable cause) {}
}
