// Wrong: the accessor of a static field races like any other use of it.
import lombok.Getter;
import lombok.Setter;

@Getter @Setter
class StaticAccessorsWrong {
    private static int plain;
    @Getter @Setter private static int level;

    static int run() {
        new Thread(() -> setLevel(1)).start(); // error: permission
        return getLevel();
    }
}
