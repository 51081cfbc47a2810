// A library calls this method, so no caller in the sources answers for its parameter.
// assumes: known only as a `java.lang.CharSequence`
import java.util.List;
import java.util.function.Consumer;

class Copier implements Consumer<CharSequence> {
    public void accept(CharSequence text) {
        new StringBuilder(text);
    }

    public static void main(String[] args) {
        StringBuilder text = new StringBuilder();
        List<CharSequence> all = List.of(text);
        new Thread(() -> text.append(1)).start();
        all.forEach(new Copier());
    }
}
