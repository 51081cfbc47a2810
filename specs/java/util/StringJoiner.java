package java.util;

// In some releases toString writes: it merges the parts collected so far.
public final class StringJoiner implements jverify.Mutable {
    //@ ensures state(1);
    //@ signals (NullPointerException e) delimiter == null;
    public StringJoiner(@Printed CharSequence delimiter) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) delimiter == null || prefix == null || suffix == null;
    public StringJoiner(@Printed CharSequence delimiter, @Printed CharSequence prefix, @Printed CharSequence suffix) {}

    //@ context state(1);
    //@ ensures \result == this;
    public StringJoiner add(@Printed CharSequence newElement);
    //@ context state(1);
    //@ ensures \result != null;
    public String toString();
}
