class Page/*@<Object owner>@*/ {}

class Book {
    Page/*@<this>@*/ first;

    //@ context Perm(first, 1);
    void begin(Book other) {
        first = new Page/*@<other>@*/(); // error: type-argument
    }
}
