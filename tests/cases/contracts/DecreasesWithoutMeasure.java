// With no measure, termination is not proved.
// assumes: `f` ends
class Main {
    static void spin() {
        while (true) {}
    } /*@ decreases; @*/

    static void f() {
        spin();
    }
}
