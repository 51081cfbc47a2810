package plotter;

/** A thread that works on the samples. */
abstract class Stage extends Thread {
    final Sample data;

    //@ ensures this.data == data;
    Stage(Sample data) {
        this.data = data;
    }

    @Override
    public abstract void run();

    /** Joins, however often that is interrupted. */
    //@ given frac p;
    //@ requires Join(this, p);
    //@ ensures postJoin(p);
    final void finish() {
        while (true) {
            try {
                join();
                return;
            } catch (InterruptedException e) {
                // The stage's output is needed, so go on waiting for it.
            }
        }
    }
}
