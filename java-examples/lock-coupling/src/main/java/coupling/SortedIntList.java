package coupling;

public interface SortedIntList {
    /*@ // A thread with these locks holds neither the list's nor that of any node of it.
      @ public resource traversable(lockset S) =
      @     !S.contains(this) ** (\forall Owned x; S.contains(x); x.owner != this);
      @*/

    //@ ensures \result >= 0;
    int size();

    /** Inserts the value, unless the list is as long as an int can count. */
    //@ given lockset S;
    //@ requires Lockset(S) ** traversable(S);
    //@ ensures Lockset(S);
    void insert(int value);
}
