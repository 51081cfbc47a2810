package java.text;

public class DecimalFormat extends NumberFormat {
    //@ ensures state(1);
    public DecimalFormat() {}
    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) pattern == null;
    //@ signals (IllegalArgumentException e) true;
    public DecimalFormat(String pattern) {}
}
