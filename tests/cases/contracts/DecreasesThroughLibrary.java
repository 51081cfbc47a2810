// The library calls `toString` again.
// assumes: `String.valueOf(this)` ends
class Main {
    /*@ decreases 0; @*/
    public String toString() {
        return String.valueOf(this);
    }

    //@ requires true;
    public static void main(String[] args) {
        new Main().toString();
    }
}
