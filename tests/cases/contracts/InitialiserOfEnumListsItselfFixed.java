// After its constants, an enum may list them.
import java.util.*;

enum Colour {
    RED,
    GREEN;
    static final Set<Colour> ALL = EnumSet.allOf(Colour.class);
}
