package set;

/** A list that is never locked: whoever holds its set's lock holds it. */
final class List {
    private Object element;
    private List next;

    //@ resource state() = Perm(element, 1) ** Perm(next, 1) ** next.state();

    //@ requires next.state();
    //@ ensures state();
    List(Object element, List next) {
        this.element = element;
        this.next = next;
    }

    //@ context state();
    boolean has(Object wanted) {
        return element == wanted || (next != null && next.has(wanted));
    }

    //@ context state();
    void add(Object added) {
        next = new List(added, next);
    }
}
