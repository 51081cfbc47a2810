package java.util;

public class StringTokenizer implements Enumeration<Object> {
    //@ signals (NullPointerException e) str == null;
    @Fresh
    public StringTokenizer(String str) {}
    //@ signals (NullPointerException e) str == null;
    @Fresh
    public StringTokenizer(String str, String delim) {}
    //@ signals (NullPointerException e) str == null;
    @Fresh
    public StringTokenizer(String str, String delim, boolean returnDelims) {}
    @Writes
    public boolean hasMoreTokens();
    @Writes
    public String nextToken();
    @Writes
    public String nextToken(String delim);
    @Writes
    public int countTokens();
}
