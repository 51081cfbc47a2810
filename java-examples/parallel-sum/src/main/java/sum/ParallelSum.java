package sum;

/** Sums an array with one thread for each of several disjoint ranges. */
public final class ParallelSum extends Thread {
    private final int[] values;
    private final int from;
    private final int to;
    private long total;

    /*@ requires values != null ** 0 <= from ** from <= to ** to <= values.length;
      @ requires (\forall* int i; from <= i && i < to; Perm(values[i], read));
      @ ensures (to - from) * Integer.MIN_VALUE <= \result && \result <= (to - from) * Integer.MAX_VALUE;
      @ decreases to - from;
      @ static pure long sum(int[] values, int from, int to) =
      @     from == to ? 0 : sum(values, from, to - 1) + values[to - 1];
      @
      @ group range(frac p) = values != null ** 0 <= from ** from <= to ** to <= values.length
      @     ** (\forall* int i; from <= i && i < to; Perm(values[i], p));
      @
      @ resource preFork() = range(1) ** Perm(total, 1);
      @ group postJoin(frac p) = range(p) ** Perm(total, p) ** total == sum(values, from, to);
      @*/

    /*@ requires values != null ** 0 <= from ** from <= middle ** middle <= to ** to <= values.length;
      @ context (\forall* int i; from <= i && i < to; Perm(values[i], read));
      @ ensures sum(values, from, to) == sum(values, from, middle) + sum(values, middle, to);
      @ decreases to - middle;
      @ static ghost void sumsAdd(int[] values, int from, int middle, int to) {
      @     if (middle < to) {
      @         sumsAdd(values, from, middle, to - 1);
      @     }
      @ }
      @*/

    //@ ensures this.values == values ** this.from == from ** this.to == to ** Perm(total, 1);
    private ParallelSum(int[] values, int from, int to) {
        this.values = values;
        this.from = from;
        this.to = to;
    }

    @Override
    public void run() {
        long partial = 0;
        //@ loop_invariant from <= i && i <= to && partial == sum(values, from, i);
        for (int i = from; i < to; i++) {
            partial += values[i];
        }
        total = partial;
    }

    /** The sum of a range, computed by this many threads. */
    //@ requires values != null ** 0 <= from ** from <= to ** to <= values.length ** threads >= 1;
    //@ context (\forall* int i; from <= i && i < to; Perm(values[i], 1));
    //@ ensures \result == sum(values, from, to);
    static long compute(int[] values, int from, int to, int threads) throws InterruptedException {
        int middle = from + (to - from) / threads;
        ParallelSum worker = new ParallelSum(values, from, middle);
        worker.start();
        long rest = threads == 1 ? 0 : compute(values, middle, to, threads - 1);
        worker.join();
        //@ ghost sumsAdd(values, from, middle, to);
        return worker.total + rest;
    }

    //@ requires true;
    public static void main(String[] args) throws InterruptedException {
        int[] values = new int[1000];
        for (int i = 0; i < values.length; i++) {
            values[i] = i + 1;
        }
        System.out.println(compute(values, 0, values.length, 4));
    }
}
