// Wrong: toString, equals and hashCode read the fields.
import lombok.EqualsAndHashCode;
import lombok.ToString;

class ObjectMethodsWrong {
    @ToString @EqualsAndHashCode
    static class Item {
        int count;
        @ToString.Exclude int secret;
        transient int cached;
        @EqualsAndHashCode.Exclude int visits;
        double weight;
        int[] marks = new int[1];
    }

    @ToString(onlyExplicitlyIncluded = true, callSuper = true)
    static class Special extends Item {
        int extra;
    }

    static class Counted {
        int reads;
    }

    @ToString
    static class ThroughGetter extends Counted {
        int value;

        int getValue() { return value + reads; }
    }

    static String printed() {
        Item item = new Item();
        new Thread(() -> item.count++).start();
        return "item " + item; // error: permission
    }

    static boolean compared() {
        Item item = new Item();
        new Thread(() -> item.count++).start();
        return new Item().equals(item); // error: permission
    }

    static int hashed() {
        Item item = new Item();
        new Thread(() -> item.weight++).start();
        return item.hashCode(); // error: permission
    }

    static String inherited() {
        Special item = new Special();
        new Thread(() -> item.count++).start();
        return item.toString(); // error: permission
    }

    static String getter() {
        ThroughGetter item = new ThroughGetter();
        new Thread(() -> item.reads++).start();
        return item.toString(); // error: permission
    }
}
