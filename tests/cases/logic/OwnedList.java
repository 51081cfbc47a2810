// An owner passes along a list, through an interface and into methods.
interface Owned/*@<Object owner>@*/ {}
final class Node/*@<Object owner>@*/ implements Owned/*@<owner>@*/ {
    Node/*@<owner>@*/ next;
    //@ resource list() = Perm(next, 1) ** next.list();
    //@ requires rest.list();
    //@ ensures list();
    Node(Node/*@<owner>@*/ rest) { next = rest; }
}
final class Bag {
    Node/*@<this>@*/ first;
    //@ resource ok() = Perm(first, 1) ** first.list();

    //@ context ok();
    void add() { first = new Node/*@<this>@*/(first); }

    //@ context ok();
    //@ ensures \result == null || \result.owner == this;
    Owned/*@<this>@*/ second() { return first == null ? null : first.next; }

    //@ requires o instanceof Node;
    Node/*@<this>@*/ down(Owned/*@<this>@*/ o) { return (Node/*@<this>@*/) o; }
}
final class Sized/*@<int size>@*/ {
    //@ requires 0 <= i && i < size;
    void at(int i) {}
    //@ requires true;
    static void use() { final int n = 4; Sized/*@<n>@*/ s = new Sized/*@<4>@*/(); s.at(3); }
}
