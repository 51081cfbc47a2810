// An unfinished object is published inside an inner object, a holder, a queue and a loop variable.
import java.util.concurrent.BlockingQueue;

final class Outer {
    static volatile Object seen;
    final int n;
    final class Inner { int get() { return n; } }
    Outer() {
        seen = new Inner(); // error: escape
        n = 1;
    }
}
final class Holder { Object o; Holder(Object o) { this.o = o; } }
final class Wrapped {
    static volatile Holder seen;
    final int n;
    Wrapped() {
        seen = new Holder(this); // error: escape
        n = 1;
    }
}
final class InList {
    final int n;
    InList(BlockingQueue<Object> q) {
        q.add(this); // error: escape
        n = 1;
    }
}
final class ByCondition {
    static volatile Object seen;
    final int n;
    ByCondition(boolean b) {
        Object o = null;
        for (int i = 0; i < 2; i++) { seen = o; o = this; } // error: escape
        n = 1;
    }
}
