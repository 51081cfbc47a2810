// A cipher needs a lock if it is shared.
import java.security.GeneralSecurityException;
import javax.crypto.*;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
class Ciphers {
    private final Cipher cipher;

    Ciphers() throws GeneralSecurityException { cipher = Cipher.getInstance("AES"); }

    synchronized byte[] locked(String text) throws GeneralSecurityException { return cipher.doFinal(text.getBytes()); }

    byte[] unlocked(String text) throws GeneralSecurityException {
        return cipher.doFinal(text.getBytes()); // error: permission
    }
}
