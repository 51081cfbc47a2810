// An array-backed stack keeps its elements when it grows by copyOf or arraycopy.
import java.util.Arrays;
final class IntStack {
    private int[] data; private int size;
    //@ resource ok() = Perm(data, 1) ** Perm(size, 1) ** Perm(data[*], 1) ** 0 <= size ** size <= data.length ** data.length > 0;
    //@ ensures ok() ** size == 0;
    IntStack() { data = new int[4]; }
    //@ context ok();
    //@ requires size < 1000000;
    //@ ensures size == \old(size) + 1 && data[size - 1] == v;
    //@ ensures (\forall int i; 0 <= i && i < \old(size); data[i] == \old(data[i]));
    void push(int v) {
        if (size == data.length) data = Arrays.copyOf(data, size * 2);
        data[size++] = v;
    }
    //@ context ok();
    //@ requires 0 <= at && at < size;
    //@ ensures size == \old(size) - 1;
    //@ ensures (\forall int i; 0 <= i && i < at; data[i] == \old(data[i]));
    //@ ensures (\forall int i; at <= i && i < size; data[i] == \old(data[i + 1]));
    void remove(int at) { System.arraycopy(data, at + 1, data, at, size - at - 1); size--; }
    //@ context ok();
    //@ requires size > 0;
    //@ ensures \result == \old(data[size - 1]) && size == \old(size) - 1;
    int pop() { return data[--size]; }
}
