// A method with no spec may return its receiver.
final class C extends RuntimeException {
    final int[] d;

    C() {
        ((C) fillInStackTrace()).u(); // error: escape
        d = new int[2];
    }

    /*@ requires true; @*/ int u() {
        return d.length;
    }
}
