// A thread writes under a lock what is read without it; the helpers nest deeply, so infer/accesses must have no bound.
class Ledger {
    private int total;

    synchronized void add() { step0(); }
    private void step7() { total++; }
    private void step6() { step7(); }
    private void step5() { step6(); }
    private void step4() { step5(); }
    private void step3() { step4(); }
    private void step2() { step3(); }
    private void step1() { step2(); }
    private void step0() { step1(); }

    int peek() { return total; }

    static int run() {
        Ledger ledger = new Ledger();
        new Thread(() -> ledger.add()).start();
        return ledger.peek(); // error-somewhere: permission
    }
}
