// A precondition is vacuous also through a predicate, a function, shares, types or `non_null`.
final class Cell {
    int x;
    //@ resource never() = Perm(x, 1) ** x > 0 ** x < 0;
    //@ resource own() = Perm(x, 1);
    //@ static pure boolean no(int n) = n != n;
    //@ requires never();
    void a() {} // error: vacuous
    //@ requires own() ** own();
    void b() {} // error: vacuous
    //@ requires no(n);
    void c(int n) {} // error: vacuous
    //@ requires Perm(x, 1) ** Perm(x, read);
    void d() {} // error: vacuous
    //@ requires n > Integer.MAX_VALUE;
    void e(int n) {} // error: vacuous
    //@ requires o == null;
    void f(/*@ non_null @*/ Object o) {} // error: vacuous
    //@ requires Perm(a[*], 1) ** Perm(a[0], 1\2);
    void g(int[] a) {} // error: vacuous
    //@ requires own() ** Perm(x, 1\2);
    void h() {} // error: vacuous
    //@ requires c.never();
    static void nullIsFine(Cell c) {}
    //@ requires false;
    void literal() {}
    //@ requires a != null ** a.length < 0;
    void i(int[] a) {} // error: vacuous
}
