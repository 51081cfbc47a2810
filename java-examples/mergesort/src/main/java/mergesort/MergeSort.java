package mergesort;

/**
 * Sorts a list by relinking its nodes.
 *
 * <p>The paper leaves {@code sort} and {@code merge} out, and proves only that the length is kept.
 * Here both are given in full, and the result is proved to be sorted and a permutation of the input.
 * They are static, since the paper's two fields only hold their arguments.
 */
public final class MergeSort {
    /*@ decreases |values|;
      @ static pure boolean sorted(seq<int> values) =
      @     |values| <= 1 || (values[0] <= values[1] && sorted(values.tail));
      @
      @ decreases |values|;
      @ static pure int occurrences(seq<int> values, int v) =
      @     |values| == 0 ? 0 : (values.head == v ? 1 : 0) + occurrences(values.tail, v);
      @
      @ requires 0 <= count && count <= |values|;
      @ ensures (\forall int v; true;
      @     occurrences(values, v) == occurrences(values[..count], v) + occurrences(values[count..], v));
      @ decreases count;
      @ static ghost void occurrencesAdd(seq<int> values, int count) {
      @     if (count > 0) {
      @         occurrencesAdd(values.tail, count - 1);
      @     }
      @ }
      @*/

    private MergeSort() {}

    //@ given seq<int> values;
    //@ given List end;
    //@ yields seq<int> result;
    //@ requires list != null ** list.segment(values, end) ** length == |values|;
    //@ ensures \result != null ** \result.prefix(result) ** |result| == length ** sorted(result);
    //@ ensures (\forall int v; true; occurrences(result, v) == occurrences(values, v));
    public static List sort(List list, int length) {
        if (length == 1) {
            //@ ghost list.forgetTail(values, end);
            //@ set result = values;
            return list;
        }
        int half = length / 2;
        List middle = list.get(half);
        //@ ghost occurrencesAdd(values, half);
        //@ ghost seq<int> front;
        //@ ghost seq<int> back;
        List left = sort(list, half) /*@ yields { front = result } @*/;
        List right = sort(middle, length - half) /*@ yields { back = result } @*/;
        return merge(left, half, right, length - half) /*@ yields { result = merged } @*/;
    }

    //@ given seq<int> front;
    //@ given seq<int> back;
    //@ yields seq<int> merged;
    //@ requires left != null ** left.prefix(front) ** leftLength == |front| ** sorted(front);
    //@ requires right != null ** right.prefix(back) ** rightLength == |back| ** sorted(back);
    //@ ensures \result != null ** \result.prefix(merged) ** |merged| == |front| + |back| ** sorted(merged);
    //@ ensures merged.head == (front.head <= back.head ? front.head : back.head);
    //@ ensures (\forall int v; true; occurrences(merged, v) == occurrences(front, v) + occurrences(back, v));
    static List merge(List left, int leftLength, List right, int rightLength) {
        if (left.value > right.value) {
            return merge(right, rightLength, left, leftLength) /*@ yields { merged = merged } @*/;
        }
        //@ ghost seq<int> rest = back;
        if (leftLength == 1) {
            left.next = right;
        } else {
            left.next = merge(left.next, leftLength - 1, right, rightLength) /*@ yields { rest = merged } @*/;
        }
        //@ set merged = [front.head] + rest;
        return left;
    }

    //@ requires true;
    public static void main(String[] args) {
        List list = new List(5);
        list.append(3);
        List more = new List(8);
        more.append(1);
        //@ ghost more.forgetTail([8, 1], null);
        list.concatenate(more, 2);
        System.out.println(sort(list, 4).show(4));
    }
}
