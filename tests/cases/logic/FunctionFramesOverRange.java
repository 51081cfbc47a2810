// A function over a part of an array keeps its value when another part is written.
final class Sums {
    //@ requires a != null ** 0 <= n ** n <= a.length ** (\forall* int i; 0 <= i && i < n; Perm(a[i], read));
    //@ decreases n;
    //@ static pure int sum(int[] a, int n) = n == 0 ? 0 : sum(a, n - 1) + a[n - 1];

    //@ context Perm(a[*], 1) ** 0 <= n ** n < a.length;
    //@ ensures sum(a, n + 1) == \old(sum(a, n)) + 5;
    static void next(int[] a, int n) { a[n] = 5; }

    //@ context Perm(a[*], 1);
    //@ ensures sum(a, a.length) == a.length;
    static void ones(int[] a) {
        //@ loop_invariant sum(a, i) == i;
        for (int i = 0; i < a.length; i++) a[i] = 1;
    }

    /*@ context Perm(a[*], read) ** 0 <= n ** n <= a.length ** (\forall int i; 0 <= i && i < n; a[i] >= 0);
      @ ensures sum(a, n) >= 0;
      @ decreases n;
      @ static ghost void positive(int[] a, int n) { if (n > 0) positive(a, n - 1); }
      @*/
}
