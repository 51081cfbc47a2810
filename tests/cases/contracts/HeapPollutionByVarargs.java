// A varargs array of a generic type is written as an `Object[]`.
// assumes: varargs
final class Main {
    //@ ensures \result == items;
    @SafeVarargs
    static <T> T[] all(T... items) {
        return items;
    }

    //@ ensures \result != null;
    static <T> T[] twice(T item) {
        return all(item, item);
    }

    //@ requires true;
    public static void main(String[] args) {
        String[] words = twice("echo");
    }
}
