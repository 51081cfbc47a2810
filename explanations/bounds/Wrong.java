class Scores {
    //@ context Perm(scores[*], 1\2);
    //@ requires scores.length > 0;
    static int last(int[] scores) {
        return scores[scores.length]; // error: bounds
    }
}
