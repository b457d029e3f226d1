package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.task.Progress;
import fiji.plugin.trackmate.Logger;
import java.util.function.BooleanSupplier;

/** Shows a run in TrackMate's log and progress bar. */
record LogProgress(Logger logger, BooleanSupplier cancelled) implements Progress {
    @Override
    public void update(String stage, int done, int total) {
        logger.setStatus(stage);
        logger.setProgress(done / (double) Math.max(1, total));
    }

    @Override
    public void note(String message) {
        logger.log(message + "\n");
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
