// An inner class of a raw type is raw.
// assumes: `put` is called on a raw type
class Outer<T> {
    T v; /*@ ensures Perm(v,1); @*/

    Outer() {}

    class In {
        /*@ context Perm(v,1); @*/
        void put(T t) {
            v = t;
        }
    }
}

class Main {
    //@ requires true;
    public static void main(String[] args) {
        Outer<String> o = new Outer<>();
        Outer.In i = o.new In();
        i.put(new Object());
        String s = o.v;
    }
}
