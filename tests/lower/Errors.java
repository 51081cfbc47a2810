import org.acme.Bus;

class Errors {
    final int fixed = hashCode();
    volatile int flag;
    int count;
    Object lock;
    //@ ghost int audits;
    //@ resource pair(int a) = true;

    @GuardedBy("lock") int guarded; // error: type

    //@ guards Perm(count, 1);
    Object replaceable; // error: type

    //@ requires count > 0; // error: type
    Errors() {}

    //@ requires Perm(fixed, 1); // error: type
    //@ requires flag > 0; // error: type
    //@ requires Perm(count, 3\2); // error: type
    //@ requires Perm(count, 1) && pair(1); // error: type
    //@ requires !pair(1); // error: type
    //@ requires \old(count) > 0; // error: type
    //@ requires hashCode() > 0; // error: type
    //@ requires missing > 0; // error: type
    //@ requires count + true > 0; // error: type
    //@ ensures \result > 0; // error: type
    void contracts() {}

    void ghosts(int real) {
        //@ set real = 1; // error: type
        //@ set count = 1; // error: type
        //@ ghost Object made = new Object(); // error: type
        //@ ghost if (real > 0) return; // error: type
        audits++; // error: type
        absent(); // error: type
    }

    void take(int n) {}

    void take(String s) {}

    void neverGuesses(Bus bus) {
        take(bus.next()); // error: unsupported
    }

    void keepsFieldsInSight(Bus bus) {
        bus.next().count++; // error: unsupported
    }
}

class Narrower extends Errors {
    //@ resource pair(boolean a) = true; // error: type
}

class Runner extends Thread {
    //@ resource preFork() = true;

    //@ ensures false; // error: type
    public void run() {}
}

interface Owned/*@<Object owner>@*/ {}

class Item/*@<Object owner>@*/ implements Owned/*@<owner>@*/ {
    void make(Object moving) {
        moving = null;
        Object bare = new Item(); // error: type
        Item/*@<moving>@*/ unsteady; // error: type
        Item/*@<this, this>@*/ twice; // error: type
    }
}

class Agrees/*@<Object o>@*/ extends Item/*@<o>@*/ implements Owned/*@<o>@*/ {}

class Disagrees extends Item/*@<this>@*/ implements Owned/*@<null>@*/ {} // error: type
