// `toString` on an earlier object reads a field before it is set.
final class Plugin {
    static {
        Object c = Main.c;
        if (c != null) {
            c.toString(); // error: escape
        }
    }

    static final int[] PORTS = new int[3];
}

final class Main {
    static volatile Object c;

    //@ requires true;
    static int size() {
        return Plugin.PORTS.length;
    }

    public String toString() {
        size();
        return "a";
    }

    //@ requires true;
    public static void main(String[] args) {
        c = new Main();
        int n = Plugin.PORTS.length;
    }
}
