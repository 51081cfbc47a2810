// A ghost final field may be set from anything but the unfinished object.
class Main {
    /*@ ghost final int g; @*/
    final int n; /*@ ensures g == k + 1; @*/

    Main(int k) {
        n = k; /*@ set g = k + 1; @*/ /*@ assert g > k; @*/
    }
}
