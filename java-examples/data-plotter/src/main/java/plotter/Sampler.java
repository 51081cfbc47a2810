package plotter;

/** Fills the raw column. */
final class Sampler extends Stage {
    //@ resource preFork() = data.rawColumn(1);
    //@ group postJoin(frac p) = data.rawColumn(p);

    //@ ensures this.data == data;
    Sampler(Sample data) {
        super(data);
    }

    @Override
    public void run() {
        sample(data, 1);
    }

    //@ context at.rawColumn(1);
    private static void sample(Sample at, int reading) {
        if (at != null) {
            at.raw = reading;
            sample(at.next, reading + 1);
        }
    }
}
