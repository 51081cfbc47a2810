// The table for all switches of the class calls `E.values()`, before the constants are set.
enum Kind {
    X,
    Y
}

enum E {
    A(Kind.X), // error: escape
    B(Kind.Y);
    final int n;

    //@ requires k != null;
    E(Kind k) {
        switch (k) {
            case X:
                n = 1;
                break;
            default:
                n = 2;
        }
    }

    //@ requires true;
    int f() {
        switch (this) {
            case A:
                return 1;
            default:
                return 2;
        }
    }
}

final class Main {
    //@ requires true;
    public static void main(String[] args) {
        E e = E.A;
    }
}
