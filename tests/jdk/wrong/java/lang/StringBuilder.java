package java.lang;

public final class StringBuilder {
    @Writes @Fresh
    public StringBuilder reverse();
    @Writes @Returned
    public String substring(int start);
    @Writes
    public StringBuilder append(@Callback("length") CharSequence s);

    //@ ensures length() == \old(length()) + 1;
    @Writes @Returned
    public StringBuilder append(char c);
}
