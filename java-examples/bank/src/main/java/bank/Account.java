package bank;

/** A balance that is never negative and never overflows. */
public final class Account {
    private int balance;

    //@ public resource holds(int amount) = PointsTo(balance, 1, amount) ** amount >= 0;

    //@ ensures holds(0);
    public Account() {}

    //@ requires opening >= 0;
    //@ ensures holds(opening);
    public Account(int opening) {
        balance = opening;
    }

    //@ given int before;
    //@ context holds(before);
    //@ ensures \result == before;
    public int balance() {
        return balance;
    }

    //@ given int before;
    //@ requires holds(before) ** 0 <= amount ** amount <= Integer.MAX_VALUE - before;
    //@ ensures holds(before + amount);
    public void deposit(int amount) {
        balance += amount;
    }

    //@ given int before;
    //@ requires holds(before) ** 0 <= amount ** amount <= before;
    //@ ensures holds(before - amount);
    public void withdraw(int amount) {
        balance -= amount;
    }
}
