// The inner loop has no measure.
// assumes: this loop ends
final class Stall {
    //@ requires true;
    static void run() {
        //@ decreases 1 - i;
        for (int i = 0; i < 1; i++) {
            while (i == 0) {}
        }
    }
}
