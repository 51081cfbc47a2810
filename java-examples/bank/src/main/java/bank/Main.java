package bank;

public final class Main {
    //@ requires true;
    public static void main(String[] args) {
        Bank bank = new Bank();
        Account rent = new Account();
        Account salary = new Account(1000);
        //@ loop_invariant rent.holds(300 * month) ** salary.holds(1000 - 300 * month);
        for (int month = 0; month < 3; month++) {
            bank.transfer(salary, rent, 300);
        }
        boolean overdrawn = bank.transfer(salary, rent, 300);
        int left = salary.balance();
        assert !overdrawn && left == 100;
        System.out.println("left " + left + ", largest transfer " + bank.largestTransfer());
    }
}
