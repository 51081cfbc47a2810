// A call with many needy implementations leaves either its callers or them undecided,
// unless all the callers are sequential.
interface Rare { int area(); }
interface Common { int area(); }
class Users {
    static synchronized int rare(Rare shape) { return shape.area(); } // error: unsupported
    static synchronized int common0(Common shape) { return shape.area(); }
    static int common1(Common shape) { return shape.area(); }
    static int common2(Common shape) { return shape.area(); }
    static int common3(Common shape) { return shape.area(); }
    static int common4(Common shape) { return shape.area(); }
    static int common5(Common shape) { return shape.area(); }
}
class Rare0 implements Rare { int side; public int area() { return side; } }
class Rare1 implements Rare { int side; public int area() { return side; } }
class Rare2 implements Rare { int side; public int area() { return side; } }
class Rare3 implements Rare { int side; public int area() { return side; } }
class Rare4 implements Rare { int side; public int area() { return side; } }
class Common0 implements Common {
    int side;
    public int area() { return side; } // error: unsupported
}
class Common1 implements Common {
    int side;
    public int area() { return side; } // error: unsupported
}
class Common2 implements Common {
    int side;
    public int area() { return side; } // error: unsupported
}
class Common3 implements Common {
    int side;
    public int area() { return side; } // error: unsupported
}
class Common4 implements Common {
    int side;
    public int area() { return side; } // error: unsupported
}
interface Calm { int area(); }
class CalmUser { static int calm(Calm shape) { return shape.area(); } }
class Calm0 implements Calm { int side; public int area() { return side; } }
class Calm1 implements Calm { int side; public int area() { return side; } }
class Calm2 implements Calm { int side; public int area() { return side; } }
class Calm3 implements Calm { int side; public int area() { return side; } }
class Calm4 implements Calm { int side; public int area() { return side; } }
