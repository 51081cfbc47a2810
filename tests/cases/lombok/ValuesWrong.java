// Wrong: a @NonFinal field is not final.
import javax.annotation.concurrent.Immutable;
import lombok.AccessLevel;
import lombok.Value;
import lombok.With;
import lombok.experimental.FieldDefaults;
import lombok.experimental.NonFinal;
import lombok.experimental.PackagePrivate;

class ValuesWrong {
    @Immutable @Value @With
    static class Money {
        @PackagePrivate long cents;
        String currency;
    }

    @FieldDefaults(makeFinal = true, level = AccessLevel.PRIVATE)
    static class Limit {
        @NonFinal int most = 3;

        void raise() { most++; }
    }

    static final Money PRICE = new Money(1, "EUR");

    static long doubled() {
        return PRICE.withCents(2 * PRICE.getCents()).cents;
    }

    //@ requires limit != null;
    //@ ensures true;
    static int most(Limit limit) {
        return limit.most; // error: permission
    }
}
