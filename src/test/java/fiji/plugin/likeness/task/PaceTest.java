package fiji.plugin.likeness.task;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class PaceTest {
    private final Pace pace = new Pace();

    @Test
    void unknownWorkIsShared() {
        assertTrue(pace.isWorthSharing(2, false));
    }

    @Test
    void quickWorkIsSharedOnlyInBulkOrWithThreadsThatAreAwake() {
        pace.learn(10, 100_000);
        assertFalse(pace.isWorthSharing(10, true));
        assertFalse(pace.isWorthSharing(50, false));
        assertTrue(pace.isWorthSharing(50, true));
        assertTrue(pace.isWorthSharing(1000, false));
    }

    @Test
    void aHoldUpIsNotTakenForSlowWork() {
        pace.learn(10, 100_000);
        pace.learn(10, 3_000_000);
        assertFalse(pace.isWorthSharing(10, false));
        pace.learn(10, 30_000_000);
        assertTrue(pace.isWorthSharing(10, false));
        assertTrue(pace.stretch() <= 1);
    }
}
