// Each constructor lets this out before its final field is set.
final class ToStatic {
    static volatile ToStatic last;
    final int n;
    //@ ensures true;
    ToStatic() {
        last = this; // error: escape
        n = 1;
    }
}
final class ThroughPrivate {
    static volatile Object last;
    final int n;
    //@ ensures true;
    ThroughPrivate() {
        register(); // error: escape
        n = 1;
    }
    private void register() { last = this; }
}
final class ThroughLambda {
    static volatile Runnable last;
    int n;
    //@ resource inv() = Perm(n, 1) ** n > 0;
    //@ ensures true;
    ThroughLambda() {
        last = () -> { synchronized (this) { n = 2; } }; // error: escape
        n = 1;
    }
}
final class ThroughArray {
    static volatile Object[] last;
    final int n;
    //@ ensures true;
    ThroughArray() {
        last = new Object[] {this}; // error: escape
        n = 1;
    }
}
