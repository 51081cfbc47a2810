package plotter;

/** Joins both filters, and so gathers every column. */
final class Plotter extends Stage {
    final Doubler doubler;
    final Squarer squarer;

    /*@ resource preFork() = Join(doubler, 1) ** Join(squarer, 1)
      @     ** doubler.data == data ** squarer.data == data;
      @ group postJoin(frac p) = data.columns(p);
      @*/

    //@ requires doubler != null;
    //@ ensures this.doubler == doubler && this.squarer == squarer && data == doubler.data;
    Plotter(Doubler doubler, Squarer squarer) {
        super(doubler.data);
        this.doubler = doubler;
        this.squarer = squarer;
    }

    @Override
    public void run() {
        doubler.finish();
        squarer.finish();
        plot(data);
    }

    //@ context at.columns(read);
    private static void plot(Sample at) {
        if (at != null) {
            System.out.println(at.raw + " " + at.doubled + " " + at.squared);
            plot(at.next);
        }
    }
}
