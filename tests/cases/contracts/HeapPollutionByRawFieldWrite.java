// A field is written through a raw type.
// assumes: written through a raw type
final class Pair<T> {
    T left;

    //@ ensures Perm(left, 1);
    Pair() {}
}

final class Main {
    //@ context Perm(pair.left, 1);
    //@ ensures pair.left != null;
    static void fill(Pair pair) {
        pair.left = new Object();
    }

    //@ requires true;
    public static void main(String[] args) {
        Pair<Integer> numbers = new Pair<>();
        fill(numbers);
        int number = numbers.left;
    }
}
