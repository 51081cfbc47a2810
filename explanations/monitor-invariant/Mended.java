//@ lock_invariant Perm(seats, 1) ** seats >= 0;
class Hall {
    private int seats;

    synchronized void book() {
        if (seats > 0) {
            seats--;
        }
    }
}
