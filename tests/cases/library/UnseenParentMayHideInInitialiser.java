// A field's initialiser may mean an inherited name too, though the class has no written member.
// assumes: `lib.Base` has no unseen field
class Outer {
    static final int PARTS = 1;

    static class Inner extends lib.Base {
        final int share = 10 / PARTS;
    }
}
