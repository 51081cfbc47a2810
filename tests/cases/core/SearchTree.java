// A search tree keeps its bounds through insertion, a search for the least key and rotation.
final class Tree {
    int key;
    Tree left, right;
    /*@ resource sorted(int lo, int hi) = Perm(key, 1) ** Perm(left, 1) ** Perm(right, 1)
      @     ** lo < key ** key < hi ** left.sorted(lo, key) ** right.sorted(key, hi);
      @*/

    //@ ensures Perm(key, 1) ** Perm(left, 1) ** Perm(right, 1) ** key == k ** left == null ** right == null;
    Tree(int k) { key = k; }

    //@ given int lo;
    //@ given int hi;
    //@ requires t.sorted(lo, hi) ** lo < k ** k < hi;
    //@ ensures \result != null ** \result.sorted(lo, hi);
    static Tree insert(Tree t, int k) {
        if (t == null) return new Tree(k);
        if (k < t.key) t.left = insert(t.left, k) /*@ given { lo = lo, hi = t.key } @*/;
        else if (k > t.key) t.right = insert(t.right, k) /*@ given { lo = t.key, hi = hi } @*/;
        return t;
    }

    //@ given int lo;
    //@ given int hi;
    //@ context sorted(lo, hi);
    //@ ensures lo < \result && \result < hi;
    int least() { return left == null ? key : left.least(); }

    //@ given int lo;
    //@ given int hi;
    //@ requires sorted(lo, hi) ** left != null;
    //@ ensures \result.sorted(lo, hi);
    Tree rotate() {
        Tree top = left;
        left = top.right;
        top.right = this;
        return top;
    }
}
