// A stack over a growing array, seen through a predicate and pure methods.
final class Stack {
    private int[] items = new int[4];
    private int size;
    //@ public resource valid() = Perm(items, 1) ** Perm(size, 1) ** Perm(items[*], 1) ** 0 <= size ** size <= items.length ** items.length > 0;

    //@ ensures valid() ** size() == 0;
    Stack() {}

    //@ requires valid();
    //@ ensures \result >= 0;
    /*@ pure @*/ int size() { return size; }

    //@ requires valid() ** 0 <= i ** i < size();
    /*@ pure @*/ int get(int i) { return items[i]; }

    //@ context valid();
    //@ requires size() < 1000000;
    //@ ensures size() == \old(size()) + 1 ** get(size() - 1) == x;
    //@ ensures (\forall int i; 0 <= i && i < \old(size()); get(i) == \old(get(i)));
    void push(int x) {
        if (size == items.length) {
            int[] larger = new int[2 * size];
            //@ loop_invariant (\forall int k; 0 <= k && k < i; larger[k] == items[k]);
            for (int i = 0; i < size; i++) larger[i] = items[i];
            items = larger;
        }
        items[size++] = x;
    }

    //@ context valid();
    //@ requires size() > 0;
    //@ ensures size() == \old(size()) - 1 ** \result == \old(get(size() - 1));
    //@ ensures (\forall int i; 0 <= i && i < size(); get(i) == \old(get(i)));
    int pop() { return items[--size]; }
}
final class Client {
    //@ ensures \result == 21;
    static int use() {
        Stack s = new Stack(), other = new Stack();
        s.push(1); s.push(2); other.push(9);
        return 10 * s.pop() + s.pop();
    }
}
