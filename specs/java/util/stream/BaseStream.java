package java.util.stream;

public interface BaseStream<T, S extends BaseStream<T, S>> extends AutoCloseable, jverify.Mutable {
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    S parallel();
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    S sequential();
}
