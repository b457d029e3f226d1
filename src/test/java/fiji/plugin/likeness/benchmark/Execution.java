package fiji.plugin.likeness.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/**
 * One run of a program, which must succeed.
 *
 * @param peakBytes the most memory that its own process held; NaN where the system, unlike Linux, does not tell
 */
record Execution(double seconds, double peakBytes, List<String> lines) {
    private static final int POLL_MILLIS = 20;

    static Execution of(List<String> command) {
        return of(new ProcessBuilder(command));
    }

    static Execution of(ProcessBuilder program) {
        try {
            Path log = Input.FOLDER.resolve("output.txt");
            long start = System.nanoTime();
            Process process = program.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            double peak = Double.NaN;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = peakSoFar(process).orElse(peak);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            assertEquals(0, process.exitValue(), output);
            return new Execution(seconds, peak, output.lines().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static OptionalDouble peakSoFar(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
                    .findFirst();
        } catch (IOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }
}
