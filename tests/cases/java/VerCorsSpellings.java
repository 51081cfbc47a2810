// VerCors's declarations outside a class, sequence words, scaled hints and null-safe calls are read.
/*@
requires x >= 0;
ensures \result >= x;
pure int twice(int x) = x + x;
resource owned(Link link) = Perm(link.value, 1);
@*/
final class Link {
    int value;
    Link next;
    //@ resource cell() = Perm(value, 1);
    //@ requires [read]cell();
    //@ pure boolean positive() = \Unfolding [read]cell() \in value > 0;

    //@ context Perm(cell(), 1\2);
    //@ requires other->cell() ** other->positive();
    //@ ensures \result > 0;
    int look(Link other) {
        //@ unfold [1\2]cell();
        int mine = value;
        //@ fold [1\2]cell();
        return other == null ? 1 : other.value;
    }
}

final class Client {
    //@ given frac p;
    //@ requires p != none ** owned(link);
    //@ ensures \result == twice(2);
    static int use(Link link) {
        link.value = 1;
        //@ ghost seq<int> s = 1 :: 2 :: seq<int>{};
        //@ ghost bool two = s.size == 2 && !s.isEmpty && !isEmpty(s);
        //@ assert two && head(s) == 1 && tail(s) == [2];
        return 4;
    }
}
