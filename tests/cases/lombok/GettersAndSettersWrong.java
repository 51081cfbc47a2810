// Wrong: a generated accessor is an access to its field.
import lombok.AccessLevel;
import lombok.Getter;
import lombok.Setter;

class GettersAndSettersWrong {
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
        new Thread(() -> job.setSize(1)).start();
        return job.getSize(); // error: permission
    }

    static boolean booleans() {
        Job job = new Job();
        new Thread(() -> job.setDone(true)).start();
        return job.isDone(); // error: permission
    }

    static int written() {
        Job job = new Job();
        new Thread(() -> job.setFixed(2)).start();
        return job.fixed; // error: permission
    }
}
