package parallelmergesort;

/** A linked list, described by its length. */
final class List {
    int value;
    List next;

    /*@ // The first n nodes from here, whatever the last of them refers to.
      @ group state(int n, frac p) =
      @     n >= 1 ** Perm(value, p) ** Perm(next, p) ** (n > 1 ==> (next != null ** next.state(n - 1, p)));
      @*/

    //@ given int n;
    //@ requires next == null ? n == 0 : next.state(n, 1);
    //@ ensures state(n + 1, 1);
    List(int value, List next) {
        this.value = value;
        this.next = next;
    }

    /** The list after the first {@code count} nodes: (Split) and (Forget-tail) in one step. */
    //@ given int n;
    //@ requires state(n, 1) ** 0 < count ** count < n;
    //@ ensures state(count, 1) ** \result != null ** \result.state(n - count, 1);
    List get(int count) {
        return count == 1 ? next : next.get(count - 1);
    }

    //@ given frac p;
    //@ context state(count, p);
    //@ ensures \result != null;
    String show(int count) {
        return count == 1 ? "" + value : value + " " + next.show(count - 1);
    }
}
