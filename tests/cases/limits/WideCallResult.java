// One implementation returns shared data, which is written; past MAX_NARROW in confine/solve.
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

class Count { int n; }
interface Source { Count get(Count given); }
class Own0 implements Source { public Count get(Count given) { return new Count(); } }
class Own1 implements Source { public Count get(Count given) { return new Count(); } }
class Own2 implements Source { public Count get(Count given) { return new Count(); } }
class Own3 implements Source { public Count get(Count given) { return new Count(); } }
class Own4 implements Source { public Count get(Count given) { return new Count(); } }
class Own5 implements Source { public Count get(Count given) { return new Count(); } }
class Own6 implements Source { public Count get(Count given) { return new Count(); } }
class Own7 implements Source { public Count get(Count given) { return new Count(); } }
class Leaky implements Source {
    static final Map<String, Count> SHARED = new ConcurrentHashMap<>();

    public Count get(Count given) { return SHARED.get(""); }
}

class Client {
    static void bump(Source source) { source.get(null).n++; } // error-somewhere: permission

    static void run() { bump(new Leaky()); }
}
