package parallelmergesort;

/**
 * The paper's parallel mergesort: each thread forks two more on disjoint parts of one list.
 *
 * <p>It differs from the paper's in these ways:
 * <ul>
 *   <li>The paper's case for more than two nodes sits in the {@code else} of the test whether two
 *       nodes are in order, so it never runs. Here every list of two or more nodes is split.
 *   <li>The paper's {@code postJoin} holds the values whole whatever its fraction, so it is no
 *       group. Here the fraction covers links and values alike.
 *   <li>Java's {@code join} can be interrupted and {@code run} may not throw, so it is retried.
 *   <li>The join ticket comes from {@code start} and not from the constructor, because Java's
 *       {@code join} returns at once on a thread that has not been started.
 * </ul>
 */
public final class MergeSort/*@<int length>@*/ extends Thread {
    private List list;
    private final int count;

    //@ resource preFork() = Perm(list, 1) ** list != null ** count == length ** list.state(length, 1);
    //@ group postJoin(frac p) = Perm(list, p) ** list != null ** list.state(length, p);

    //@ requires list != null ** count == length ** list.state(length, 1);
    //@ ensures preFork();
    MergeSort(List list, int count) {
        this.list = list;
        this.count = count;
    }

    @Override
    public void run() {
        if (count == 1) {
            return;
        }
        final int leftCount = count / 2;
        final int rightCount = count - leftCount;
        List tail = list.get(leftCount);
        MergeSort/*@<leftCount>@*/ left = new MergeSort/*@<leftCount>@*/(list, leftCount);
        MergeSort/*@<rightCount>@*/ right = new MergeSort/*@<rightCount>@*/(tail, rightCount);
        left.start();
        right.start();
        left.finish();
        right.finish();
        list = merge(left.list, leftCount, right.list, rightCount);
    }

    //@ requires Join(this, 1);
    //@ ensures postJoin(1);
    private void finish() {
        while (true) {
            try {
                join();
                return;
            } catch (InterruptedException e) {
                // The part is needed, so go on waiting for it.
            }
        }
    }

    //@ requires left != null ** left.state(leftCount, 1) ** right != null ** right.state(rightCount, 1);
    //@ ensures \result != null ** \result.state(leftCount + rightCount, 1);
    private static List merge(List left, int leftCount, List right, int rightCount) {
        if (left.value > right.value) {
            return merge(right, rightCount, left, leftCount);
        }
        left.next = leftCount == 1 ? right : merge(left.next, leftCount - 1, right, rightCount);
        return left;
    }

    //@ requires true;
    public static void main(String[] args) {
        List list = new List(5, new List(3, new List(8, new List(1, new List(4, null)))));
        MergeSort/*@<5>@*/ sorter = new MergeSort/*@<5>@*/(list, 5);
        sorter.start();
        sorter.finish();
        System.out.println(sorter.list.show(5));
    }
}
