package java.util;

// In some releases toString writes: it merges the parts collected so far.
public final class StringJoiner implements jverify.Mutable {
    //@ signals (NullPointerException e) delimiter == null;
    @Fresh
    public StringJoiner(@Printed CharSequence delimiter) {}
    //@ signals (NullPointerException e) delimiter == null || prefix == null || suffix == null;
    @Fresh
    public StringJoiner(@Printed CharSequence delimiter, @Printed CharSequence prefix, @Printed CharSequence suffix) {}

    //@ ensures true;
    @Writes @Returned
    public StringJoiner add(@Printed CharSequence newElement);
    //@ ensures \result != null;
    @Writes
    public String toString();
}
