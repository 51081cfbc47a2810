// A time zone can be changed, so threads may share it only to read it.
import java.util.*;

class Zones {
    private static final TimeZone UTC = TimeZone.getTimeZone("UTC");

    static String name() { return UTC.getID(); }

    static long now() { return Calendar.getInstance(UTC).getTimeInMillis(); }

    static void kept() {
        TimeZone zone = TimeZone.getDefault();
        Calendar calendar = Calendar.getInstance(zone);
        new Thread(() -> calendar.getTimeInMillis()).start();
        zone.setRawOffset(0); // error: permission
    }

    static void changed() {
        TimeZone zone = TimeZone.getDefault();
        new Thread(() -> zone.getRawOffset()).start();
        zone.setRawOffset(0); // error: permission
    }
}
