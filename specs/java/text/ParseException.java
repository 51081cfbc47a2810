package java.text;

public class ParseException extends Exception {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ParseException(String s, int errorOffset) {}
}
