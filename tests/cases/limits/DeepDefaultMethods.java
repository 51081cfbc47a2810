// A lambda reaches a thread through default methods and races; past MAX_DEPTH in verify/model/flow.
interface Task {
    void work();

    default void pass0() { pass1(); }
    default void pass1() { pass2(); }
    default void pass2() { pass3(); }
    default void pass3() { new Thread(() -> work()).start(); }
}

class Client {
    int value;

    static void use(Task task) { task.pass0(); }

    void run() {
        use(() -> value++);
        value++; // error-somewhere: permission
    }
}
