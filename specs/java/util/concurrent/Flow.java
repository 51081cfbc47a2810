package java.util.concurrent;

public final class Flow {
    // A type of tasks, so that a publisher is seen to call it even with no JDK.
    @FunctionalInterface
    public interface Subscriber<T> {
        void onSubscribe(Flow.Subscription subscription);
        void onNext(T item);
        void onError(Throwable thrown);
        void onComplete();
    }

    public interface Subscription {
        void request(long n);
        void cancel();
    }
}
