package java.util.regex;

public final class Matcher implements jverify.Mutable {
    //@ ensures true;
    @Writes
    public boolean matches();
    //@ ensures true;
    @Writes
    public boolean lookingAt();
    //@ ensures true;
    @Writes
    public boolean find();
    //@ signals (IndexOutOfBoundsException e) true;
    @Writes
    public boolean find(int start);

    //@ signals (IllegalStateException e) true;
    @Reads
    public String group();
    //@ signals (RuntimeException e) true;
    @Reads
    public String group(int group);
    //@ signals (RuntimeException e) true;
    @Reads
    public String group(String name);

    //@ signals (IllegalStateException e) true;
    @Reads
    public int start();
    //@ signals (RuntimeException e) true;
    @Reads
    public int start(int group);
    //@ signals (RuntimeException e) true;
    @Reads
    public int start(String name);

    //@ signals (IllegalStateException e) true;
    @Reads
    public int end();
    //@ signals (RuntimeException e) true;
    @Reads
    public int end(int group);
    //@ signals (RuntimeException e) true;
    @Reads
    public int end(String name);

    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public String replaceAll(String replacement);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Writes
    public String replaceAll(@Callback java.util.function.Function<MatchResult, String> replacer);

    //@ ensures \result != null;
    @Reads
    public String toString();
}
