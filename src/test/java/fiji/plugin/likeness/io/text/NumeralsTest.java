package fiji.plugin.likeness.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumeralsTest {
    @Test
    void numbersAreReadToTheLastBitAsJavaReadsThem() {
        Random random = new Random(1);
        Stream.concat(
                        Stream.of(
                                "-0",
                                "5.",
                                ".5",
                                "+3",
                                "1e-3",
                                "999999999999999",
                                "9007199254740993",
                                "0.000000000000001"),
                        Stream.generate(() -> BigDecimal.valueOf(
                                                random.nextLong() >> random.nextInt(64), random.nextInt(18))
                                        .toPlainString())
                                .limit(20_000))
                .forEach(text -> assertEquals(Double.parseDouble(text), Numerals.POINT.parse(text), text));
        Stream.of(".", "-", "1.2.3", "1-2", "--1")
                .forEach(text -> assertEquals(Double.NaN, Numerals.POINT.parse(text), text));
    }
}
