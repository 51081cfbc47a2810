package plotter;

/** A filter. Half of the sampler's ticket buys it half of the raw column, which is enough to read. */
final class Doubler extends Stage {
    final Sampler sampler;

    //@ resource preFork() = data.doubledColumn(1) ** Join(sampler, 1\2) ** sampler.data == data;
    //@ group postJoin(frac p) = data.doubledColumn(p) ** data.rawColumn(p\2);

    //@ requires sampler != null;
    //@ ensures this.sampler == sampler && data == sampler.data;
    Doubler(Sampler sampler) {
        super(sampler.data);
        this.sampler = sampler;
    }

    @Override
    public void run() {
        sampler.finish();
        filter(data);
    }

    //@ context at.rawColumn(read) ** at.doubledColumn(1);
    private static void filter(Sample at) {
        if (at != null) {
            at.doubled = 2 * at.raw;
            filter(at.next);
        }
    }
}
