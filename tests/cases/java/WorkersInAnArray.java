// Threads kept in an array each own one element, and joining them gives the array back.
final class Fan {
    static final class W extends Thread {
        final int[] a; final int i;
        //@ resource preFork() = Perm(a[i], 1);
        //@ group postJoin(frac p) = Perm(a[i], p);
        //@ requires Perm(a[i], 1);
        //@ ensures preFork() ** this.a == a ** this.i == i;
        W(int[] a, int i) { this.a = a; this.i = i; }
        public void run() { a[i] = i; }
    }
    //@ context Perm(a[*], 1);
    static void go(int[] a) throws InterruptedException {
        W[] w = new W[a.length];
        //@ loop_invariant 0 <= k && k <= a.length;
        //@ loop_invariant (\forall* int j; k <= j && j < a.length; Perm(a[j], 1));
        //@ loop_invariant (\forall int j; 0 <= j && j < k; w[j] != null && w[j].a == a && w[j].i == j);
        //@ loop_invariant (\forall* int j; 0 <= j && j < k; Join(w[j], 1));
        for (int k = 0; k < a.length; k++) { w[k] = new W(a, k); w[k].start(); }
        //@ loop_invariant 0 <= k && k <= a.length;
        //@ loop_invariant (\forall* int j; 0 <= j && j < k; Perm(a[j], 1));
        //@ loop_invariant (\forall* int j; k <= j && j < a.length; Join(w[j], 1));
        for (int k = 0; k < a.length; k++) w[k].join();
    }
}
