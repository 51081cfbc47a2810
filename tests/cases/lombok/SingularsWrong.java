// Wrong: @Singular reads the collection that it is given.
import java.util.*;
import lombok.Builder;
import lombok.Singular;

class SingularsWrong {
    @Builder(toBuilder = true)
    static class Mail {
        @Singular List<String> addresses;
        @Singular Set<? extends Number> priorities;
        @Singular("header") Map<String, String> headerMap;
        @Singular(ignoreNullCollections = true) SortedSet<String> children;
    }

    static int count() {
        Mail.MailBuilder builder = Mail.builder().address("a").priority(1).header("k", "v");
        return builder.child("c").clearChildren().build().addresses.size();
    }

    static void run() {
        List<String> all = new ArrayList<>();
        new Thread(() -> all.add("b")).start();
        Mail.builder().addresses(all); // error: permission
    }
}
