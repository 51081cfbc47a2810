// The override descends into the predicate that callers give.
abstract class Chain {
    //@ resource ok();
    /*@ requires ok(); ensures \result >= 0; @*/ abstract /*@ pure @*/ int size();
}

final class Link extends Chain {
    Chain next;

    //@ resource ok() = Perm(next, 1) ** (next != null ==> next.ok());
    /*@ requires ok(); ensures \result >= 0; @*/
    /*@ pure @*/ int size() {
        return next == null ? 0 : next.size();
    }
}
