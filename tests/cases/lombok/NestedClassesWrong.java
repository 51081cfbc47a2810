// Wrong: the setter of a local class writes its field.
class NestedClassesWrong {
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
        local.setFirst(anonymous.getValue()); // error: permission
    }
}
