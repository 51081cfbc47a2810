package java.util.regex;

public class PatternSyntaxException extends IllegalArgumentException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public PatternSyntaxException(String desc, String regex, int index) {}
}
