package java.util;

public class Stack<E> extends Vector<E> {
    //@ ensures true;
    public Stack() {}
    //@ ensures true;
    public E push(E item);
    //@ ensures true;
    public boolean empty();
    //@ signals (EmptyStackException e) true;
    public synchronized E pop();
    //@ signals (EmptyStackException e) true;
    public synchronized E peek();
}
