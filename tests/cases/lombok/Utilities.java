// Right: @UtilityClass makes every member static.
import lombok.experimental.UtilityClass;

@UtilityClass
class Utilities {
    final int count = 1;

    int next() {
        return count + 1;
    }
}

class UtilitiesUser {
    static void run() {
        new Thread(() -> Utilities.next()).start();
        new Thread(() -> Utilities.next()).start();
    }
}
