// The implicit `hashCode` reads what its component reads.
interface K {
    /*@ pure @*/
    int hashCode();
}

class Cell {
    int v; /*@ ensures Perm(v,1); @*/

    Cell() {}

    public int hashCode() {
        return v;
    }
}

record R(Object o) implements K {} // error: type

class Main {
    //@ requires true;
    public static void main(String[] args) {
        Cell c = new Cell();
        K k = new R(c);
        int a = k.hashCode();
        c.v = 5;
        assert a == k.hashCode();
    }
}
