// Each conversion loses what Java says it loses.
final class Conv {
    //@ requires true;
    static void a(int x) { float f = x; assert (int) f == x; } // error: assertion
    //@ requires true;
    static void b() { int x = 1; x += 0.5; x *= 2.5; assert x == 3; } // error: assertion
    //@ requires true;
    static void c() { byte b = -1; b >>>= 1; assert b > 0; } // error: assertion
    //@ requires true;
    static void d(long x) { assert (1 << 32L) == 0; } // error: assertion
    //@ requires true;
    static void e(double x) { assert x < 0 || x >= 0; } // error: assertion
    //@ requires y != 0;
    static void f(int x, int y) { assert x >= 0 || y > 0 || x / y >= 0; } // error: assertion
    //@ requires true;
    static void g() { Object o = true ? 1 : 2.0; assert o instanceof Integer; } // error: assertion
    //@ requires true;
    static void h() { char c = 0; c--; assert c < 0; } // error: assertion
    //@ requires true;
    static long i() { Object o = 1; return (long) o; } // error: cast
    //@ requires true;
    static void j(int x) { Object o = switch (x) { case 0 -> 1; default -> 2L; }; assert o instanceof Long; } // error: assertion
    //@ requires true;
    static void k() { Character c = 'a'; Object o = true ? c : 0; assert o instanceof Integer; } // error: assertion
    //@ requires true;
    static void l(long x) { assert x != 16777217L || x != 16777216f; } // error: assertion
}
