interface Store {
    //@ public resource holds(int n);

    //@ given int n;
    //@ yields int before;
    //@ requires holds(n) ** amount > 0;
    //@ ensures holds(n + amount) ** before == n;
    void add(int amount);
}

class Cell/*@<Object owner>@*/ implements Store {
    int value;
    Cell/*@<owner>@*/ next;
    //@ ghost seq<int> history;
    //@ public resource holds(int n) = PointsTo(value, 1, n) ** Perm(history, write);
    //@ group part(frac p) = Perm(next, p\2) ** (next != null ==> next.part(split(p)));
    //@ axiom keeps(int n) = holds(n) -* holds(n);

    //@ requires n >= 0;
    //@ decreases n;
    //@ static pure int sum(int n) = n == 0 ? 0 : n + sum(n - 1);

    //@ ensures holds(0);
    Cell() {}

    public void add(int step) {
        //@ set before = n;
        //@ set history = history[..1] + [step];
        value += step;
    }

    //@ context Perm(value, read);
    /*@ pure @*/ long twice() {
        return value * 2;
    }

    //@ context_everywhere (\forall* int i; 0 <= i && i < n; Perm(a[i], 1/2));
    //@ ensures (\exists int k; \old(n) == 2 * k) | holds(_);
    void drain(/*@ non_null @*/ int[] a, int n) throws Exception {
        //@ ghost int seen = 0;
        //@ loop_invariant n <= \old(n);
        while (n-- > 0) add(1) /*@ given { n = seen } yields { seen = before } @*/;
    }
}

class Worker extends Thread {
    int sum;
    //@ resource preFork() = Perm(sum, 1);
    //@ resource postJoin(frac p) = Perm(sum, p);

    public void run() {}
}
