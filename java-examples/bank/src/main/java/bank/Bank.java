package bank;

import bank.ledger.Entry;

/** Moves money between accounts without making or losing any, and records each transfer. */
public final class Bank {
    private Entry history;

    //@ public resource open() = Perm(history, 1) ** history.entries();

    //@ ensures open();
    public Bank() {}

    //@ given int source;
    //@ given int target;
    //@ context open();
    //@ requires from != null ** to != null ** from.holds(source) ** to.holds(target);
    //@ ensures \result == (0 < amount && amount <= source && target + amount <= Integer.MAX_VALUE);
    //@ ensures from.holds(\result ? source - amount : source) ** to.holds(\result ? target + amount : target);
    public boolean transfer(Account from, Account to, int amount) {
        if (amount <= 0 || amount > from.balance() || to.balance() > Integer.MAX_VALUE - amount) {
            return false;
        }
        from.withdraw(amount);
        to.deposit(amount);
        history = new Entry(amount, history);
        return true;
    }

    //@ context open();
    //@ ensures \result >= 0;
    public int largestTransfer() {
        return history == null ? 0 : history.largest();
    }
}
