import java.util.Arrays;

/** A way to make an operand. Each trial makes its own, so that no call sees what another has done. */
record Sample(String name, Maker maker) {
    interface Maker {
        Object make(World world) throws Exception;
    }

    static final Sample NULL = new Sample("null", world -> null);

    /** For immutable values only. */
    static Sample of(Object value) {
        return new Sample(value instanceof String ? '"' + value.toString() + '"' : value.toString(), world -> value);
    }

    Object make(World world) throws Exception {
        return world.own(maker.make(world));
    }

    /** The result of a method of this sample. A number after {@code #} stands for that element of the world. */
    Sample then(String method, Object... arguments) {
        return new Sample(name + "." + method + Arrays.toString(arguments).replace('[', '(').replace(']', ')'), world -> {
            Object target = make(world);
            Object[] actual = Arrays.stream(arguments)
                    .map(it -> it instanceof String text && text.startsWith("#") ? world.elements.get(text.charAt(1) - '0') : it).toArray();
            return world.call(target, method, actual);
        });
    }

    /** The result of a static method that takes this sample. */
    Sample passedTo(Class<?> owner, String method) {
        return new Sample(owner.getSimpleName() + "." + method + "(" + name + ")", world -> world.call(owner, method, new Object[] {make(world)}));
    }

    /** This sample after something has been done to it. */
    @SuppressWarnings("unchecked")
    <T> Sample after(String what, Step<T> step) {
        return new Sample((name + " " + what).strip(), world -> {
            Object object = make(world);
            step.take((T) object, world);
            return object;
        });
    }

    interface Step<T> {
        void take(T object, World world) throws Exception;
    }
}
