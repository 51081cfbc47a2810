package set;

public final class Main extends Thread {
    private final Set set;

    //@ resource preFork() = set != null;

    //@ requires set != null;
    //@ ensures preFork();
    private Main(Set set) {
        this.set = set;
    }

    @Override
    public void run() {
        set.add("pear");
        set.add("plum");
    }

    //@ requires true;
    public static void main(String[] args) throws InterruptedException {
        BoundedSet fruit = new BoundedSet("apple", 2);
        Main producer = new Main(fruit);
        producer.start();
        fruit.visit("pear");
        producer.join();
        System.out.println("pear " + fruit.has("pear") + ", plum " + fruit.has("plum") + ", size " + fruit.size());
    }
}
