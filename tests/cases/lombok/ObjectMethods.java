// Right: toString, equals and hashCode skip what is excluded.
import lombok.EqualsAndHashCode;
import lombok.ToString;

class ObjectMethods {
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

    @ToString(doNotUseGetters = true)
    static class ThroughGetter extends Counted {
        int value;

        int getValue() { return value + reads; }
    }

    static String printed() {
        Item item = new Item();
        new Thread(() -> item.secret++).start();
        return "item " + item;
    }

    static boolean compared() {
        Item item = new Item();
        new Thread(() -> item.cached++).start();
        return new Item().equals(item);
    }

    static int hashed() {
        Item item = new Item();
        new Thread(() -> item.visits++).start();
        return item.hashCode();
    }

    static String inherited() {
        Special item = new Special();
        new Thread(() -> item.extra++).start();
        return item.toString();
    }

    static String getter() {
        ThroughGetter item = new ThroughGetter();
        new Thread(() -> item.reads++).start();
        return item.toString();
    }
}
