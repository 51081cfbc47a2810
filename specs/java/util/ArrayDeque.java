package java.util;

public class ArrayDeque<E> implements Deque<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures state(1) ** size() == 0;
    public ArrayDeque() {}
    //@ ensures state(1) ** size() == 0;
    public ArrayDeque(int numElements) {}
    //@ context c.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    @Calls("addLast")
    public ArrayDeque(Collection<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context state(1);
    //@ ensures \result ** size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    public boolean add(E element);
    //@ context state(1);
    //@ ensures \result ** size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    public boolean offer(E element);
    //@ context state(1);
    //@ ensures size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    public void addFirst(E element);
    //@ context state(1);
    //@ ensures size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    public void addLast(E element);

    //@ context state(1);
    //@ ensures size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    public void push(E element);
    //@ context state(1);
    //@ ensures \result != null ** size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    public E remove();
    //@ context state(1);
    //@ ensures \result != null ** size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    public E removeFirst();
    //@ context state(1);
    //@ ensures \result != null ** size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    public E removeLast();

    //@ context state(1);
    //@ ensures \result != null ** size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    public E pop();
    //@ context state(1);
    //@ ensures \result == null <==> \old(size()) == 0;
    //@ ensures size() == \old(size()) - (\result == null ? 0 : 1);
    public E poll();
    //@ context state(1);
    //@ ensures \result == null <==> \old(size()) == 0;
    //@ ensures size() == \old(size()) - (\result == null ? 0 : 1);
    public E pollFirst();
    //@ context state(1);
    //@ ensures \result == null <==> \old(size()) == 0;
    //@ ensures size() == \old(size()) - (\result == null ? 0 : 1);
    public E pollLast();

    //@ context state(read);
    //@ ensures \result == null <==> size() == 0;
    public E peek();

    //@ context state(1);
    //@ ensures size() == 0;
    public void clear();

    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
