package mergesort;

/**
 * The linked list of the paper's sequential mergesort.
 *
 * <p>It differs from the paper's in these ways:
 * <ul>
 *   <li>The predicates carry the list's values and not just its length, so that sorting can be
 *       specified. They hold whole permissions; the parallel example has the fractions.
 *   <li>The paper has two predicates named {@code state}. Here they are {@code segment} and
 *       {@code prefix}, and neither is ever empty.
 *   <li>The paper's {@code get(0)} promises an empty segment that ends in its result, which says
 *       nothing of that result. Here it promises the list itself.
 *   <li>Split and Forget-tail are lemmas with proofs, not axioms.
 *   <li>The loops are recursions, whose frames stand in for the part that has been walked.
 * </ul>
 */
public final class List {
    int value;
    List next;

    /*@ // The nodes from here hold the values, and the last of them refers to `end`.
      @ resource segment(seq<int> values, List end) =
      @     |values| > 0 ** PointsTo(value, 1, values.head) ** Perm(next, 1)
      @     ** (|values| == 1 ? next == end : (next != null ** next.segment(values.tail, end)));
      @
      @ // The same, whatever the last node refers to.
      @ resource prefix(seq<int> values) =
      @     |values| > 0 ** PointsTo(value, 1, values.head) ** Perm(next, 1)
      @     ** (|values| > 1 ==> (next != null ** next.prefix(values.tail)));
      @*/

    /*@ // (Split), from left to right.
      @ yields List middle;
      @ requires segment(values, end) ** 0 < count ** count < |values|;
      @ ensures segment(values[..count], middle) ** middle != null ** middle.segment(values[count..], end);
      @ decreases count;
      @ ghost void split(seq<int> values, List end, int count) {
      @     if (count == 1) {
      @         middle = next;
      @     } else {
      @         next.split(values.tail, end, count - 1) yields { middle = middle };
      @     }
      @ }
      @*/

    /*@ // (Split), from right to left.
      @ requires segment(front, middle) ** middle != null ** middle.segment(back, end);
      @ ensures segment(front + back, end);
      @ decreases |front|;
      @ ghost void join(seq<int> front, List middle, seq<int> back, List end) {
      @     if (|front| > 1) {
      @         next.join(front.tail, middle, back, end);
      @     }
      @ }
      @*/

    /*@ // (Forget-tail)
      @ requires segment(values, end);
      @ ensures prefix(values);
      @ decreases |values|;
      @ ghost void forgetTail(seq<int> values, List end) {
      @     if (|values| > 1) {
      @         next.forgetTail(values.tail, end);
      @     }
      @ }
      @*/

    //@ ensures segment([value], null);
    public List(int value) {
        this.value = value;
    }

    //@ given seq<int> values;
    //@ requires segment(values, null);
    //@ ensures segment(values + [last], null);
    public void append(int last) {
        if (next == null) {
            next = new List(last);
        } else {
            next.append(last);
        }
    }

    /** Appends copies of the first {@code count} values of another list. */
    //@ given seq<int> values;
    //@ given seq<int> others;
    //@ requires segment(values, null) ** other != null;
    //@ context other.prefix(others);
    //@ requires 0 < count ** count <= |others|;
    //@ ensures segment(values + others[..count], null);
    public void concatenate(List other, int count) {
        append(other.value);
        if (count > 1) {
            concatenate(other.next, count - 1);
        }
    }

    /** The list from the node at {@code index} on. */
    //@ given seq<int> values;
    //@ given List end;
    //@ requires segment(values, end) ** 0 <= index ** index < |values|;
    //@ ensures \result != null ** \result.segment(values[index..], end);
    //@ ensures index == 0 ? \result == this : segment(values[..index], \result);
    public List get(int index) {
        return index == 0 ? this : next.get(index - 1);
    }

    //@ given seq<int> values;
    //@ context prefix(values);
    //@ requires count == |values|;
    //@ ensures \result != null;
    public String show(int count) {
        return count == 1 ? "" + value : value + " " + next.show(count - 1);
    }
}
