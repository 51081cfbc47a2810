// A call on a value of unknown type reaches a racy method; past MAX_IMPLEMENTERS in lower/hidden_call.
import java.beans.ExceptionListener;
import java.beans.XMLDecoder;

class Idle0 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle1 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle2 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle3 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle4 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle5 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle6 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle7 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle8 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle9 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle10 implements ExceptionListener { public void exceptionThrown(Exception e) {} }
class Idle11 implements ExceptionListener { public void exceptionThrown(Exception e) {} }

class Counter implements ExceptionListener {
    static int count;

    public void exceptionThrown(Exception e) { count++; }

    static void run(XMLDecoder decoder) {
        new Thread(() -> count++).start();
        decoder.getExceptionListener().exceptionThrown(null); // error: permission|unsupported
    }
}
