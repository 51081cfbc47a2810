// Right: @Value and @FieldDefaults make fields final, and @With copies.
import javax.annotation.concurrent.Immutable;
import lombok.AccessLevel;
import lombok.Value;
import lombok.With;
import lombok.experimental.FieldDefaults;
import lombok.experimental.NonFinal;
import lombok.experimental.PackagePrivate;

class Values {
    @Immutable @Value @With
    static class Money {
        @PackagePrivate long cents;
        String currency;
    }

    @FieldDefaults(makeFinal = true, level = AccessLevel.PRIVATE)
    static class Limit {
        int most = 3;
    }

    static final Money PRICE = new Money(1, "EUR");

    static long doubled() {
        return PRICE.withCents(2 * PRICE.getCents()).cents;
    }

    //@ requires limit != null;
    //@ ensures true;
    static int most(Limit limit) {
        return limit.most;
    }
}
