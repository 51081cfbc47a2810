package coupling;

/** Marks an object as part of another, so that a contract can speak of all of that one's parts. */
interface Owned/*@<Object owner>@*/ {}
