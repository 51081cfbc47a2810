// However many arguments are packed, the library reads each.
import java.text.MessageFormat;

class Report {
    public static void main(String[] args) {
        StringBuilder text = new StringBuilder();
        new Thread(() -> text.append(1)).start();
        Object[] parts = {
            null, null, null, null, null, null, null, null, null, null, null,
            null, null, null, null, null, null, null, null, null, null, null,
            null, null, null, null, null, null, null, null, null, null, null,
            text
        };
        MessageFormat.format("{33}", parts); // error: permission
    }
}
