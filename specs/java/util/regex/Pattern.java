package java.util.regex;

public final class Pattern implements java.io.Serializable {
    public static final int CASE_INSENSITIVE = 2;
    public static final int MULTILINE = 8;
    public static final int DOTALL = 32;

    //@ ensures \result != null;
    //@ signals (NullPointerException e) regex == null;
    //@ signals (PatternSyntaxException e) true;
    public static Pattern compile(String regex);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) regex == null;
    //@ signals (IllegalArgumentException e) true;
    public static Pattern compile(String regex, int flags);

    //@ signals (NullPointerException e) regex == null || input == null;
    //@ signals (PatternSyntaxException e) true;
    public static boolean matches(String regex, @Printed({"length", "charAt", "subSequence"}) CharSequence input);

    //@ requires input instanceof jverify.Mutable ==> ((jverify.Mutable) input).state(read);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) input == null;
    @Fresh
    public Matcher matcher(CharSequence input);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) s == null;
    public static String quote(String s);
    //@ ensures \result != null;
    public String pattern();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) input == null;
    @Fresh
    public String[] split(@Printed({"length", "charAt", "subSequence"}) CharSequence input, int limit);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) input == null;
    @Fresh
    public String[] split(@Printed({"length", "charAt", "subSequence"}) CharSequence input);
}
