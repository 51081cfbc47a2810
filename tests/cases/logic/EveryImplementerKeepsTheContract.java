// Lambdas, method references, anonymous classes, records and enum constants keep an interface's contract.
interface Positive {
    //@ ensures \result > 0;
    int get();
}
final class Makers {
    static int zero() { return 0; }
    //@ requires true;
    static Positive lambda() { return () -> 0; } // error: postcondition|override
    //@ requires true;
    static Positive reference() { return Makers::zero; } // error: postcondition|override
    //@ requires true;
    static Positive anonymous() {
        return new Positive() {
            public int get() { return 0; } // error: postcondition|override
        };
    }
}
record Wrapped(int get) implements Positive {} // error: postcondition|override
enum Kinds implements Positive {
    ONE,
    NONE {
        public int get() { return 0; } // error: postcondition|override
    };
    public int get() { return 1; }
}
