package plotter;

/** A list with three columns, each of which can be held on its own. */
final class Sample {
    int raw;
    int doubled;
    int squared;
    final Sample next;

    //@ group rawColumn(frac p) = Perm(raw, p) ** next.rawColumn(p);
    //@ group doubledColumn(frac p) = Perm(doubled, p) ** next.doubledColumn(p);
    //@ group squaredColumn(frac p) = Perm(squared, p) ** next.squaredColumn(p);
    //@ group columns(frac p) = rawColumn(p) ** doubledColumn(p) ** squaredColumn(p);

    //@ requires next.columns(1);
    //@ ensures columns(1);
    Sample(Sample next) {
        this.next = next;
    }
}
