package bank.ledger;

/** A list of positive amounts, newest first. */
public final class Entry {
    private int amount;
    private Entry earlier;

    //@ public resource entries() = Perm(amount, 1) ** amount > 0 ** Perm(earlier, 1) ** earlier.entries();

    //@ requires amount > 0 ** earlier.entries();
    //@ ensures entries();
    public Entry(int amount, Entry earlier) {
        this.amount = amount;
        this.earlier = earlier;
    }

    //@ context entries();
    //@ ensures \result > 0;
    public int largest() {
        return earlier == null ? amount : Math.max(amount, earlier.largest());
    }
}
