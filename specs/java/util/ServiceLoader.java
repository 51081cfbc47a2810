package java.util;

public final class ServiceLoader<S> implements Iterable<S> {
    @Fresh @Unknown
    public static <S> ServiceLoader<S> load(Class<S> service);
    @Fresh @Unknown
    public static <S> ServiceLoader<S> load(Class<S> service, ClassLoader loader);
    @Fresh @Unknown
    public static <S> ServiceLoader<S> load(ModuleLayer layer, Class<S> service);
}
