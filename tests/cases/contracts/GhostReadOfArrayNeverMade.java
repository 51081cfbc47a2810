// Ghost code sets off no initialiser, so an array that can never be made proves nothing.
class B {
    static final int[] x;

    static {
        boolean b = true;
        while (b) {}
        x = new int[-1];
    }
}

class M {
    /*@ requires true; @*/
    public static void main(String[] z) {
        /*@ ghost int k=B.x.length; @*/
        assert false; // error: assertion
    }
}
