// Wrong: a field of a @UtilityClass is static, and so shared.
import lombok.experimental.UtilityClass;

@UtilityClass
class UtilitiesWrong {
    int count = 1;

    int next() {
        return count++;
    }
}

class UtilitiesWrongUser {
    static void run() {
        new Thread(() -> UtilitiesWrong.next()).start();
        new Thread(() -> UtilitiesWrong.next()).start(); // error: permission
    }
}
