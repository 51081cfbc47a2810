package java.text;

public class DecimalFormat extends NumberFormat {
    //@ ensures true;
    @Calls({"getMinimumIntegerDigits", "setDecimalSeparatorAlwaysShown", "setGroupingUsed",
            "setMaximumFractionDigits", "setMaximumIntegerDigits", "setMinimumFractionDigits", "setMinimumIntegerDigits"}) @Fresh
    public DecimalFormat() {}
    @Calls({"getMinimumIntegerDigits", "setDecimalSeparatorAlwaysShown", "setGroupingUsed",
            "setMaximumFractionDigits", "setMaximumIntegerDigits", "setMinimumFractionDigits", "setMinimumIntegerDigits"})
    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {}
    //@ signals (NullPointerException e) pattern == null;
    //@ signals (IllegalArgumentException e) true;
    @Calls({"getMinimumIntegerDigits", "setDecimalSeparatorAlwaysShown", "setGroupingUsed",
            "setMaximumFractionDigits", "setMaximumIntegerDigits", "setMinimumFractionDigits", "setMinimumIntegerDigits"}) @Fresh
    public DecimalFormat(String pattern) {}
}
