package java.text;

public class ParseException extends Exception {
    //@ ensures true;
    public ParseException(String s, int errorOffset) {}
}
