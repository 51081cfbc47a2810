// Reflection gives new arrays, and `Array.set` writes the one that it is given.
import java.lang.reflect.*;

class Reflection {
    static int parameters(Class<?> type) {
        int n = 0;
        for (Method method : type.getMethods()) {
            for (Class<?> parameter : method.getParameterTypes()) n += parameter.getName().length();
        }
        return n;
    }

    static void set() {
        String[] names = new String[1];
        new Thread(() -> System.out.println(names[0])).start();
        Array.set(names, 0, "a"); // error: permission
    }
}
