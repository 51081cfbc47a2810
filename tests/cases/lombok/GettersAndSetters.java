// Right: accessors are used before the thread starts, and a written one replaces Lombok's.
import lombok.AccessLevel;
import lombok.Getter;
import lombok.Setter;

class GettersAndSetters {
    @Getter @Setter
    static class Job {
        private int size;
        private boolean isDone;
        private Boolean urgent;
        @Getter(AccessLevel.NONE) private int hidden;
        private int $internal;
        private int fixed;

        public int getFixed() { return 1; }
    }

    static int ordered() {
        Job job = new Job();
        int size = job.getSize();
        new Thread(() -> job.setSize(1)).start();
        return size;
    }

    static boolean booleans() {
        Job job = new Job();
        new Thread(() -> job.setDone(true)).start();
        return job.getUrgent() != null;
    }

    static int written() {
        Job job = new Job();
        new Thread(() -> job.setFixed(2)).start();
        return job.getFixed();
    }
}
