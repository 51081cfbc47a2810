// Right: a static field has accessors only if it asks for them itself.
import lombok.Getter;
import lombok.Setter;

@Getter @Setter
class StaticAccessors {
    private static int plain;
    @Getter @Setter private static volatile int level;

    static int run() {
        new Thread(() -> setLevel(1)).start();
        return getLevel();
    }
}
