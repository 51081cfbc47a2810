package plotter;

/**
 * The paper's data plotter: two filters each join the sampler with half a ticket, the plotter joins
 * the filters, and the main thread gets every permission back.
 *
 * <p>It differs from the paper's in these ways:
 * <ul>
 *   <li>The paper's constructors promise a {@code preFork} that their preconditions do not pay for,
 *       and its filter never says that its sampler works on the same list. Here the constructors
 *       only set final fields, {@code start} takes the permissions, and the lists are said to agree.
 *   <li>Tickets come from {@code start}, so each stage starts before the one that joins it.
 *   <li>The links are final, so the paper's four quarter shares of them are not needed.
 *   <li>The second filter and the plotter, which the paper leaves out, are given.
 * </ul>
 */
public final class Main {
    private Main() {}

    //@ context data.columns(1);
    static void process(Sample data) {
        Sampler sampler = new Sampler(data);
        Doubler doubler = new Doubler(sampler);
        Squarer squarer = new Squarer(sampler);
        Plotter plotter = new Plotter(doubler, squarer);
        sampler.start();
        doubler.start();
        squarer.start();
        plotter.start();
        plotter.finish();
    }

    //@ requires true;
    public static void main(String[] args) {
        Sample data = new Sample(new Sample(new Sample(null)));
        process(data);
        // Everything came back, so the whole chain can run again.
        process(data);
    }
}
