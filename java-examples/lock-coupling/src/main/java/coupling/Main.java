package coupling;

/** A client that inserts while it holds a lock of its own, which is no part of any list. */
public final class Main {
    private final LockCouplingList list;
    private final Journal journal;

    private static final class Journal {
        private int last;

        //@ resource inv() = Perm(last, 1);
    }

    //@ ensures this.list == list && this.journal == journal;
    private Main(LockCouplingList list, Journal journal) {
        this.list = list;
        this.journal = journal;
    }

    //@ requires list != null ** journal != null;
    //@ context Lockset(nil);
    private void record(int value) {
        synchronized (journal) {
            list.insert(value);
            journal.last = value;
        }
    }

    //@ context Lockset(nil);
    public static void main(String[] args) {
        LockCouplingList list = new LockCouplingList();
        Main client = new Main(list, new Journal());
        client.record(4);
        client.record(9);
        list.insert(1);
        client.record(6);
        System.out.println("size " + list.size());
    }
}
