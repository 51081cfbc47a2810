// Checking the precondition never ends, which must not end the run.
final class Main {
    //@ requires !f(); // error-somewhere: unsupported|termination
    //@ static pure boolean f() = true;
}
