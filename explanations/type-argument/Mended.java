class Page/*@<Object owner>@*/ {}

class Book {
    Page/*@<this>@*/ first;

    //@ context Perm(first, 1);
    void begin() {
        first = new Page/*@<this>@*/();
    }
}
