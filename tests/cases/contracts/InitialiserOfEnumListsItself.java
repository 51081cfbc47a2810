// `new EnumMap` calls `values()` in the enum's own constructor.
import java.util.*;

enum E {
    A, // error: escape
    B;
    final Map<E, String> next;

    //@ requires true;
    E() {
        next = new EnumMap<>(E.class);
    }
}

final class Main {
    //@ requires true;
    public static void main(String[] args) {
        E e = E.A;
    }
}
