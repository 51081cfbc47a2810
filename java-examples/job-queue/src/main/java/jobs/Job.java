package jobs;

/** One unit of work: the sum of the divisors of a number. */
public record Job(long id, int number) {
    long compute() {
        long sum = 0;
        for (int divisor = 1; divisor <= number; divisor++) {
            if (number % divisor == 0) {
                sum += divisor;
            }
        }
        return sum;
    }
}
