// A value that comes out of unknown code may be an object of a source class.
final class Box {
    int n;
    void bump() { n++; }
    static void race(java.util.concurrent.Exchanger<Box> e) throws Exception {
        e.exchange(null).bump(); // error: permission|precondition|unsupported
    }
}
