// `g` is the object that `d` will hold, so that object is not known to differ from it.
final class Main {
    final int[] d;

    //@ ensures \result == d;
    //@ ghost int[] peek() { return d; }

    //@ requires true;
    Main() {
        //@ ghost int[] g = peek();
        d = new int[2];
        assert d.length == 2;
        assert false; // error: assertion
    }
}
