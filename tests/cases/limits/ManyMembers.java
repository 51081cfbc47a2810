// The last of many members of a family is missing; past MAX_MEMBERS in verify/each and MAX_POINTS in verify/heap.
final class Cell {
    int value;

    /*@ requires cells != null ** cells.length == 13 ** Perm(cells[*], 1\2)
        ** Perm(cells[0].value, 1) ** Perm(cells[1].value, 1) ** Perm(cells[2].value, 1) **
        Perm(cells[3].value, 1) ** Perm(cells[4].value, 1) ** Perm(cells[5].value, 1) **
        Perm(cells[6].value, 1) ** Perm(cells[7].value, 1) ** Perm(cells[8].value, 1) **
        Perm(cells[9].value, 1) ** Perm(cells[10].value, 1) ** Perm(cells[11].value, 1);
        ensures Perm(cells[*], 1\2)
        ** (\forall* int i; 0 <= i && i < 13; Perm(cells[i].value, 1)); @*/
    static void gather(Cell[] cells) {} // error: postcondition|timeout
}
