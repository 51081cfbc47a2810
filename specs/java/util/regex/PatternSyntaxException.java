package java.util.regex;

public class PatternSyntaxException extends IllegalArgumentException {}
