// A call counts even if nothing shows the class of its receiver.
import net.jcip.annotations.ThreadSafe;

class Cell { int n; }
class OnLiterals {
    static volatile Cell latest;
    static volatile char[] letters;
    static void result() { Cell.class.cast(latest).n++; } // error: permission
    static void argument() { "abc".getChars(0, 1, letters, 0); } // error: permission
    static void own(char[][] rows) { "abc".getChars(0, 1, rows[0], 0); }
}
interface Source { Cell get(); }
interface Narrower extends Source { Cell get(); }
interface Maker { Cell make(); }
class Fresh implements Maker { public Cell make() { return new Cell(); } }
@ThreadSafe
class Unimplemented {
    void redeclared(Source source) { source.get().n++; } // error: permission
    void implemented(Maker maker, Cell[] cells) { cells[0].n = maker.make().n; }
}
