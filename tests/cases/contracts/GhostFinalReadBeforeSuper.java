// The argument of `super` reads the field that `super` sets, which would give `g == g + 1`.
class Base {
    //@ ghost final int g;

    //@ given int k;
    //@ ensures g == k;
    Base() {
        //@ set g = k;
    }
}

final class Early extends Base {
    //@ ensures false;
    Early() {
        super() /*@ given { k = g + 1 } @*/; // error: escape
    }
}

final class Late extends Base {
    //@ ensures g == 1;
    Late() {
        super() /*@ given { k = 1 } @*/;
        //@ assert g == 1;
    }
}
