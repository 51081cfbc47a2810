package java.util.concurrent;

import java.util.function.Function;

public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
    //@ ensures true;
    public CompletableFuture() {}

    //@ ensures \result != null;
    //@ signals (NullPointerException e) runnable == null;
    public static CompletableFuture<Void> runAsync(@Forks Runnable runnable);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) runnable == null || executor == null;
    public static CompletableFuture<Void> runAsync(@Forks Runnable runnable, Executor executor);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) supplier == null;
    public static <U> CompletableFuture<U> supplyAsync(@Forks java.util.function.Supplier<U> supplier);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) supplier == null || executor == null;
    public static <U> CompletableFuture<U> supplyAsync(@Forks java.util.function.Supplier<U> supplier, Executor executor);

    //@ ensures \result != null;
    public static <U> CompletableFuture<U> completedFuture(U value);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) ex == null;
    public static <U> CompletableFuture<U> failedFuture(Throwable ex);
    //@ ensures true;
    @Releases
    public boolean complete(T value);
    //@ signals (NullPointerException e) ex == null;
    public boolean completeExceptionally(Throwable ex);
    //@ ensures true;
    public boolean isCompletedExceptionally();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null;
    public CompletableFuture<Void> thenAccept(java.util.function.Consumer<? super T> action);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null;
    public CompletableFuture<Void> thenRun(Runnable action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || fn == null;
    public <U, V> CompletableFuture<V> thenCombine(CompletionStage<? extends U> other,
            java.util.function.BiFunction<? super T, ? super U, ? extends V> fn);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null || executor == null;
    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> fn, Executor executor);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null;
    public CompletableFuture<T> whenComplete(java.util.function.BiConsumer<? super T, ? super Throwable> action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public <U> CompletableFuture<U> handle(java.util.function.BiFunction<? super T, Throwable, ? extends U> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> fn);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) cfs == null || (\exists int i; 0 <= i && i < cfs.length; cfs[i] == null);
    public static CompletableFuture<Void> allOf(@Reads CompletableFuture<?>... cfs);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) cfs == null || (\exists int i; 0 <= i && i < cfs.length; cfs[i] == null);
    public static CompletableFuture<Object> anyOf(@Reads CompletableFuture<?>... cfs);

    //@ signals (CancellationException e) true;
    //@ signals (CompletionException e) true;
    @Acquires("task")
    public T join();
    //@ signals (CancellationException e) true;
    //@ signals (CompletionException e) true;
    public T getNow(T valueIfAbsent);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null;
    public CompletableFuture<Void> thenAcceptAsync(java.util.function.Consumer<? super T> action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null || executor == null;
    public CompletableFuture<Void> thenAcceptAsync(java.util.function.Consumer<? super T> action, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null;
    public CompletableFuture<Void> thenRunAsync(Runnable action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null || executor == null;
    public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public <U> CompletableFuture<U> thenComposeAsync(java.util.function.Function<? super T,
            ? extends CompletionStage<U>> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null || executor == null;
    public <U> CompletableFuture<U> thenComposeAsync(java.util.function.Function<? super T,
            ? extends CompletionStage<U>> fn, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null;
    public CompletableFuture<T> whenCompleteAsync(java.util.function.BiConsumer<? super T, ? super Throwable> action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) action == null || executor == null;
    public CompletableFuture<T> whenCompleteAsync(java.util.function.BiConsumer<? super T, ? super Throwable> action,
            Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public <U> CompletableFuture<U> handleAsync(java.util.function.BiFunction<? super T, Throwable, ? extends U> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null || executor == null;
    public <U> CompletableFuture<U> handleAsync(java.util.function.BiFunction<? super T, Throwable, ? extends U> fn,
            Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public CompletableFuture<T> exceptionallyAsync(java.util.function.Function<Throwable, ? extends T> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null || executor == null;
    public CompletableFuture<T> exceptionallyAsync(java.util.function.Function<Throwable, ? extends T> fn,
            Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public CompletableFuture<T> exceptionallyCompose(java.util.function.Function<Throwable,
            ? extends CompletionStage<T>> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null;
    public CompletableFuture<T> exceptionallyComposeAsync(java.util.function.Function<Throwable,
            ? extends CompletionStage<T>> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) fn == null || executor == null;
    public CompletableFuture<T> exceptionallyComposeAsync(java.util.function.Function<Throwable,
            ? extends CompletionStage<T>> fn, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || fn == null;
    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other,
            java.util.function.BiFunction<? super T, ? super U, ? extends V> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || fn == null || executor == null;
    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other,
            java.util.function.BiFunction<? super T, ? super U, ? extends V> fn, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null;
    public <U> CompletableFuture<Void> thenAcceptBoth(CompletionStage<? extends U> other,
            java.util.function.BiConsumer<? super T, ? super U> action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null;
    public <U> CompletableFuture<Void> thenAcceptBothAsync(CompletionStage<? extends U> other,
            java.util.function.BiConsumer<? super T, ? super U> action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null || executor == null;
    public <U> CompletableFuture<Void> thenAcceptBothAsync(CompletionStage<? extends U> other,
            java.util.function.BiConsumer<? super T, ? super U> action, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null;
    public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null;
    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null || executor == null;
    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || fn == null;
    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other,
            java.util.function.Function<? super T, U> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || fn == null;
    public <U> CompletableFuture<U> applyToEitherAsync(CompletionStage<? extends T> other,
            java.util.function.Function<? super T, U> fn);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || fn == null || executor == null;
    public <U> CompletableFuture<U> applyToEitherAsync(CompletionStage<? extends T> other,
            java.util.function.Function<? super T, U> fn, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null;
    public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other,
            java.util.function.Consumer<? super T> action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null;
    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other,
            java.util.function.Consumer<? super T> action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null || executor == null;
    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other,
            java.util.function.Consumer<? super T> action, Executor executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null;
    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null;
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null || action == null || executor == null;
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action, Executor executor);
    //@ signals (NullPointerException e) supplier == null;
    @Returned
    public CompletableFuture<T> completeAsync(java.util.function.Supplier<? extends T> supplier);
    //@ signals (NullPointerException e) supplier == null || executor == null;
    @Returned
    public CompletableFuture<T> completeAsync(java.util.function.Supplier<? extends T> supplier, Executor executor);
    //@ signals (NullPointerException e) unit == null;
    @Returned
    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit);
    //@ signals (NullPointerException e) unit == null;
    @Returned
    public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit);
    //@ ensures \result != null;
    public CompletableFuture<T> toCompletableFuture();
    //@ ensures \result != null;
    public CompletableFuture<T> copy();
    //@ ensures \result != null;
    public CompletionStage<T> minimalCompletionStage();
    //@ ensures \result != null;
    public static <U> CompletionStage<U> completedStage(U value);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) ex == null;
    public static <U> CompletionStage<U> failedStage(Throwable ex);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) unit == null;
    public static Executor delayedExecutor(long delay, TimeUnit unit);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) unit == null || executor == null;
    public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor);
}
