// A local with no value may hold any, also a ghost whose declaration a `switch` jumps over.
final class Main {
    //@ requires true;
    static void unassigned() {
        int k;
        /*@ assert k == 1; @*/ // error: assertion
    }

    //@ requires true;
    static void assignedOnOneSide(int n) {
        int k;
        if (n == 1) k = 5;
        //@ assert n == 1 ==> k == 5;
        /*@ assert k == 5; @*/ // error: assertion
    }

    //@ requires true;
    static void skipped(int n) {
        switch (n) {
            case 1:
                //@ ghost int k = 5;
                break;
            default:
                /*@ assert k == 6; @*/ // error: assertion
                break;
        }
    }
}
