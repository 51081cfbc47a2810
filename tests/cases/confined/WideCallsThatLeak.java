// One implementation of many hands out shared data. Its receivers are then not confined.
class Cell { int n; }
interface Source { Cell get(); }
class S1 implements Source { final Cell own = new Cell(); public Cell get() { return own; } }
class S2 implements Source { public Cell get() { return new Cell(); } }
class S3 implements Source { public Cell get() { return new Cell(); } }
class S4 implements Source { public Cell get() { return new Cell(); } }
class S5 implements Source { public Cell get() { return new Cell(); } }
class S6 implements Source { public Cell get() { return new Cell(); } }
class S7 implements Source { public Cell get() { return new Cell(); } }
class S8 implements Source { public Cell get() { return new Cell(); } }
class Leaky implements Source {
    static volatile Cell latest;
    public Cell get() { return latest; }
}
class Holder { static final Source[] SOURCES = {new S1(), new Leaky()}; }
class Users {
    static void own(Source source) { source.get().n++; }
    static void harmless() { own(new S1()); }

    static void made(Source source) { source.get().n++; } // error: permission
    static void makes() { made(new Leaky()); }

    static void typed(Source source) { source.get().n++; } // error: permission
    static void passes(Leaky leaky) { typed(leaky); }

    static void lambda(Source source) { source.get().n++; } // error: permission
    static void makesLambda() { lambda(() -> Leaky.latest); }

    static void fromStatic() { Holder.SOURCES[1].get().n++; } // error: permission
}
class Arrays {
    static void covariant() {
        Source[] sources = new Leaky[] {new Leaky()};
        sources[0].get().n++; // error: permission
    }
}
@net.jcip.annotations.ThreadSafe
class Claimed { void any(Source source) { source.get().n++; } } // error: permission
