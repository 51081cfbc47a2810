// Right: @Accessors renames and chains the accessors.
import lombok.Data;
import lombok.experimental.Accessors;

class FluentAccessors {
    @Data
    @Accessors(fluent = true, prefix = {"m", "_"})
    static class Point {
        private int mX;
        private int _y;
        private int mode;
        @Accessors(fluent = false, chain = true, makeFinal = true) private int mDepth;
    }

    static int run() {
        Point point = new Point().x(1).setDepth(2).y(3);
        new Thread(() -> point.x(4)).start();
        return point.y();
    }
}
