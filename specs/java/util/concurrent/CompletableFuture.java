package java.util.concurrent;

import java.util.function.Function;

public class CompletableFuture<T> implements Future<T> {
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
}
