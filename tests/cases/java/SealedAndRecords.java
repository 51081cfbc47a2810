// Sealed types, record patterns and enums are exhaustive and exact.
sealed interface Shape permits Square, Box {}
record Square(int side) implements Shape {}
record Box(int w, int h) implements Shape {}
enum Colour { RED(1), GREEN(2); final int code; 
    //@ ensures this.code == code;
    Colour(int code) { this.code = code; } }
final class Area {
    //@ requires s != null;
    //@ ensures s instanceof Square ==> \result == ((Square) s).side();
    static int width(Shape s) { return switch (s) { case Square(int n) -> n; case Box b when b.w() > 0 -> b.w(); case Box b -> 0; }; }
    //@ requires c != null;
    //@ ensures \result > 0;
    static int of(Colour c) { return switch (c) { case RED -> 1; case GREEN -> { yield 2; } }; }
    //@ requires c != null;
    static void cases(Colour c) { assert c == Colour.RED || c == Colour.GREEN; assert c.ordinal() < 2; assert Colour.GREEN.ordinal() == 1; }
    //@ ensures \result == 2;
    static int values() { Colour[] all = Colour.values(); assert all[0] == Colour.RED; return all.length; }
    //@ requires s != null && !(s instanceof Square);
    static Box cast(Shape s) { return (Box) s; }
    //@ ensures \result == 4;
    static int made() { return width(new Square(4)); }
}
