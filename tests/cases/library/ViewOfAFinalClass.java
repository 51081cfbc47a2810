// The keys of a map of unknown class may be a `KeySetView`.
import java.util.*;
import java.util.concurrent.*;

public class ViewOfAFinalClass {
    // @ requires m!=null ** m.state(1);
    static void f(Map<String, String> m) {
        assert !(m.keySet() instanceof ConcurrentHashMap.KeySetView); // error: assertion
    }

    // @ requires true;
    // @ signals (Exception e) true;
    public static void main(String[] z) throws Exception {
        f(new ConcurrentHashMap<String, String>());
    }
}
