package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.task.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;

/** Progress for people: a bar that redraws itself on a terminal, and a line every few seconds in a log. */
final class ConsoleProgress implements Progress, AutoCloseable {
    private static final long REDRAW_NANOS = 100_000_000L;
    private static final long LOG_NANOS = 5_000_000_000L;
    private static final int BAR = 24;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private String shownStage = "";
    private int shownDone;
    private long shownAt;
    private int barLength;

    ConsoleProgress(PrintWriter err) {
        this(err, isTerminal(), System::nanoTime);
    }

    ConsoleProgress(PrintWriter err, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
    }

    @Override
    public synchronized void update(String stage, int done, int total) {
        long now = clock.getAsLong();
        boolean due = now - shownAt >= (terminal ? REDRAW_NANOS : LOG_NANOS);
        boolean finishing = done == total && done != shownDone;
        if (stage.equals(shownStage) && !due && !finishing) {
            return;
        }
        shownStage = stage;
        shownDone = done;
        shownAt = now;
        if (terminal) {
            int filled = (int) Math.min(BAR, (long) BAR * done / Math.max(1, total));
            String bar = stage + " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + total;
            err.print("\r" + bar + " ".repeat(Math.max(0, barLength - bar.length())));
            barLength = bar.length();
        } else {
            err.println(stage + ": " + done + "/" + total);
        }
        err.flush();
    }

    @Override
    public synchronized void note(String message) {
        clear();
        err.println(message);
        err.flush();
    }

    /** Wipes the bar, so that the next output has the line to itself. */
    synchronized void clear() {
        if (barLength > 0) {
            err.print("\r" + " ".repeat(barLength) + "\r");
            err.flush();
            barLength = 0;
        }
    }

    @Override
    public void close() {
        clear();
    }

    /** Java's console tells of standard output only; Linux also tells where standard error goes. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    private static boolean isTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/dev/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
