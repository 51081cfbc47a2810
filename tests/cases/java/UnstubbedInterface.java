// A call through a JDK interface with no stub may reach a source class.
final class Sink implements java.io.Flushable {
    int n;
    public void flush() { n++; }
    static void race() throws Exception {
        Sink s = new Sink();
        java.io.Flushable f = s;
        new Thread(() -> s.flush()).start();
        f.flush(); // error: permission|precondition|unsupported
    }
}
