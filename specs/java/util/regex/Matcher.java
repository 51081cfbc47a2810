package java.util.regex;

public final class Matcher implements jverify.Mutable {
    //@ context state(1);
    public boolean matches();
    //@ context state(1);
    public boolean lookingAt();
    //@ context state(1);
    public boolean find();
    //@ context state(1);
    //@ signals (IndexOutOfBoundsException e) true;
    public boolean find(int start);

    //@ context state(read);
    //@ signals (IllegalStateException e) true;
    public String group();
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    public String group(int group);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    public String group(String name);

    //@ context state(read);
    //@ signals (IllegalStateException e) true;
    public int start();
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    public int start(int group);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    public int start(String name);

    //@ context state(read);
    //@ signals (IllegalStateException e) true;
    public int end();
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    public int end(int group);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    public int end(String name);

    //@ context state(1);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public String replaceAll(String replacement);
    //@ context state(1);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public String replaceAll(@Callback java.util.function.Function<MatchResult, String> replacer);

    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
