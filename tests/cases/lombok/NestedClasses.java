// Right: Lombok also works in local and anonymous classes.
class NestedClasses {
    static void run() {
        @lombok.Setter
        class Local {
            int first;
            int second;
        }
        Local local = new Local();
        new Thread(() -> local.first++).start();
        var anonymous = new Object() {
            @lombok.Getter int value;
        };
        local.setSecond(anonymous.getValue());
    }
}
