package java.text;

public class DecimalFormat extends NumberFormat {
    //@ ensures state(1);
    @Calls({"getMinimumIntegerDigits", "setDecimalSeparatorAlwaysShown", "setGroupingUsed",
            "setMaximumFractionDigits", "setMaximumIntegerDigits", "setMinimumFractionDigits", "setMinimumIntegerDigits"})
    public DecimalFormat() {}
    @Calls({"getMinimumIntegerDigits", "setDecimalSeparatorAlwaysShown", "setGroupingUsed",
            "setMaximumFractionDigits", "setMaximumIntegerDigits", "setMinimumFractionDigits", "setMinimumIntegerDigits"})
    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) pattern == null;
    //@ signals (IllegalArgumentException e) true;
    @Calls({"getMinimumIntegerDigits", "setDecimalSeparatorAlwaysShown", "setGroupingUsed",
            "setMaximumFractionDigits", "setMaximumIntegerDigits", "setMinimumFractionDigits", "setMinimumIntegerDigits"})
    public DecimalFormat(String pattern) {}
}
