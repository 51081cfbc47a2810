// A method known only from its class file may call an override.
import java.util.*;

class C extends Observable {
    final int[] d;

    C() {
        setChanged(); // error: escape
        notifyObservers();
        d = new int[1];
    } /*@ requires true; @*/

    protected void clearChanged() {
        int n = d.length;
    }
}

class Main {
    /*@ requires true; @*/ public static void main(String[] z) {
        new C();
    }
}
