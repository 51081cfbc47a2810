// Axioms give facts about abstract functions, and split an abstract predicate.
interface Order {
    //@ pure boolean below(int a, int b);
    //@ axiom transitive(int a, int b, int c) = below(a, b) && below(b, c) ==> below(a, c);
    //@ axiom reflexive() = (\forall int a; true; below(a, a));
    //@ resource state(frac p);
    //@ axiom halves(frac p) = state(p) *-* state(p\2) ** state(p\2);
}
final class Natural implements Order {
    int x;
    //@ pure boolean below(int a, int b) = a <= b;
    //@ resource state(frac p) = Perm(x, p);
}
final class Client {
    //@ requires o != null && o.below(1, 2) && o.below(2, 3);
    //@ ensures o.below(1, 3) && o.below(7, 7);
    static void chain(Order o) {
        //@ use o.transitive(1, 2, 3);
        //@ use o.reflexive();
    }
    //@ requires o != null ** o.state(1);
    //@ ensures o.state(1\2) ** o.state(1\2);
    static void split(Order o) {
        //@ use o.halves(1);
        //@ apply o.state(1) -* o.state(1\2) ** o.state(1\2);
    }
}
