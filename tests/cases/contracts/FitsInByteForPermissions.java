// A `byte` index stops at 127.
class Main {
    /*@ requires a != null ** a.length == 300 ** (\forall* byte i; 0 <= i && i < a.length; Perm(a[i],1)); @*/
    static void m(int[] a) {
        a[200] = 1; // error: permission
    }
}
