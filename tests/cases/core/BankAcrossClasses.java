// Calls across classes frame what they do not touch, through nested private predicates.
final class Account {
    private long balance;
    //@ private resource ok() = Perm(balance, 1) ** balance >= 0;
    //@ ensures ok() ** balance() == 0;
    Account() {}
    //@ requires ok();
    //@ ensures \result >= 0;
    /*@ pure @*/ long balance() { return balance; }
    //@ context ok();
    //@ requires 0 <= n && balance() + n <= Long.MAX_VALUE;
    //@ ensures balance() == \old(balance()) + n;
    void deposit(long n) { balance += n; }
    //@ context ok();
    //@ requires n >= 0;
    //@ ensures n <= \old(balance()) && balance() == \old(balance()) - n;
    //@ signals (IllegalStateException e) ok() ** balance() == \old(balance()) && n > balance();
    void withdraw(long n) { if (n > balance) throw new IllegalStateException("low: " + n); balance -= n; }
}
final class Bank {
    private final Account a = new Account(), b = new Account();
    //@ resource ok() = a.ok() ** b.ok() ** a.balance() + b.balance() == 100;
    //@ ensures ok();
    Bank() { a.deposit(100); }
    //@ context ok();
    boolean move(long n) {
        if (n < 0) return false;
        try { a.withdraw(n); } catch (IllegalStateException e) { return false; }
        b.deposit(n);
        return true;
    }
    //@ context ok();
    void drain() { while (a.balance() > 0) move(1); }
    //@ context ok();
    //@ ensures \result == 100;
    long total() { return a.balance() + b.balance(); }
}
