package java.util;

public class LinkedList<E> implements List<E>, Deque<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures state(1) ** size() == 0;
    public LinkedList() {}
    //@ context c.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) c == null;
    @Calls("addAll")
    public LinkedList(Collection<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context state(read);
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= size();
    public E get(int index);

    //@ context state(1);
    //@ ensures size() == \old(size());
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(size());
    public E set(int index, E element);

    //@ context state(1);
    //@ ensures \result ** size() == \old(size()) + 1;
    public boolean add(E element);
    //@ context state(1);
    //@ ensures size() == \old(size()) + 1;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index > \old(size());
    public void add(int index, E element);

    //@ context state(1);
    //@ ensures size() == \old(size()) - 1;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(size());
    public E remove(int index);
    //@ context state(1);
    //@ ensures size() == \old(size()) - (\result ? 1 : 0);
    public boolean remove(Object other);
    //@ context state(1);
    //@ ensures size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    public E remove();

    //@ context state(1);
    //@ ensures size() == 0;
    public void clear();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();

    //@ context state(1);
    //@ ensures size() == \old(size()) + 1;
    public void addFirst(E element);
    //@ context state(1);
    //@ ensures size() == \old(size()) + 1;
    public void addLast(E element);
    //@ context state(1);
    //@ ensures size() == \old(size()) + 1;
    public void push(E element);
    //@ context state(1);
    //@ ensures size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    public E removeFirst();
    //@ context state(1);
    //@ ensures size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    public E removeLast();

    //@ context state(1);
    //@ ensures size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    public E pop();

    //@ context state(read);
    //@ signals (NoSuchElementException e) size() == 0;
    public E getFirst();
    //@ context state(read);
    //@ signals (NoSuchElementException e) size() == 0;
    public E getLast();

    //@ context state(1);
    //@ context c != this ==> c.state(read);
    //@ signals (NullPointerException e) c == null;
    public boolean addAll(Collection<? extends E> c);
}
