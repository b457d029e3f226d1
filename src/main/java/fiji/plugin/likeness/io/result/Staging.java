package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.task.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A hidden folder in which a result grows until it is whole. It lies inside the destination, so that moving in is a
 * matter of renaming. Closing it, or the end of the JVM, removes whatever was not moved in. One run at a time
 * may have one in a destination.
 *
 * <p>A process may be killed between two renames. So {@code run.json} leaves first and arrives last: a folder that has
 * one holds the whole result that it lists. Meanwhile both lists lie in the hidden folder, from which the next run
 * learns which files it may replace.
 */
final class Staging implements AutoCloseable {
    private static final String PREFIX = ".likeness-";
    private static final String OLD = "old";
    private static final String NEW = "new";
    private static final String LOCK = PREFIX + "lock";

    static final String BUSY = "another run is writing there; wait for it, or choose another folder";

    private static final int ATTEMPTS = 5;

    private final Path destination;
    private final boolean createdDestination;
    private final Path hidden;
    private final Path fresh;
    private final Claim claim;
    private final Thread onExit = new Thread(this::discardOnExit, "likeness-staging");
    private boolean discarded;

    Staging(Path destination) throws IOException {
        createdDestination = !Files.exists(destination);
        this.destination = (createdDestination ? Files.createDirectories(destination) : destination).toRealPath();
        claim = Claim.on(this.destination.resolve(LOCK)).orElseThrow(() -> new IOException(BUSY));
        try {
            hidden = Files.createTempDirectory(this.destination, PREFIX);
            fresh = Files.createDirectory(hidden.resolve(NEW));
        } catch (IOException e) {
            claim.close();
            throw e;
        }
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            discard();
            throw new CancellationException("Cancelled while writing");
        }
    }

    /** The names of the files that Likeness left in a folder, in a whole result or one that was being exchanged. */
    static Set<String> listedFiles(Path destination) throws IOException {
        List<Path> places = new ArrayList<>(List.of(destination));
        for (Path other : hiddenFolders(destination)) {
            // Until the exchange begins, none of the new files is outside.
            if (Files.exists(other.resolve(OLD))) {
                places.addAll(List.of(other.resolve(OLD), other.resolve(NEW)));
            }
        }
        return places.stream()
                .flatMap(place -> SavedRun.in(place).stream())
                .flatMap(saved -> saved.files().stream())
                .collect(Collectors.toSet());
    }

    private static List<Path> hiddenFolders(Path destination) throws IOException {
        if (!Files.isDirectory(destination)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(destination)) {
            return entries.filter(path -> name(destination, path).matches(Pattern.quote(PREFIX) + "\\d+")
                            && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        }
    }

    /** Where to write the file that will have this name. */
    Path resolve(String name) {
        return fresh.resolve(name);
    }

    /** The names of the files written so far. */
    List<String> files() throws IOException {
        return filesAt(fresh).stream().map(file -> name(fresh, file)).toList();
    }

    /** Exchanges the files {@code old} for the staged ones. If one cannot be moved, all are moved back. */
    void commit(List<Path> old) throws IOException {
        commit(old, Optional.empty());
    }

    /** The same, where the old files may go to a folder of their own. */
    synchronized void commit(List<Path> old, Optional<Path> refuge) throws IOException {
        if (discarded) {
            throw new CancellationException("Cancelled while writing");
        }
        record Move(Path from, Path to) {}
        List<Move> moves = new ArrayList<>();
        Comparator<Path> runLast = Comparator.comparing(file -> file.endsWith(ResultFolder.RUN));
        for (Path file : old.stream().sorted(runLast.reversed()).toList()) {
            moves.add(new Move(file, hidden.resolve(OLD).resolve(destination.relativize(file))));
        }
        for (Path file : filesAt(fresh).stream().sorted(runLast).toList()) {
            force(file);
            moves.add(new Move(file, destination.resolve(fresh.relativize(file))));
        }
        Files.createDirectory(hidden.resolve(OLD));
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (Move move : moves) {
                Files.createDirectories(move.to().getParent());
                Files.move(move.from(), move.to());
                done.push(move);
            }
            if (refuge.isPresent()) {
                Files.move(hidden.resolve(OLD), refuge.get());
            }
        } catch (IOException e) {
            for (Move move : done) {
                Files.move(move.to(), move.from());
            }
            throw e;
        }
        for (Path parent : old.stream().map(Path::getParent).distinct().toList()) {
            deleteIfEmpty(parent);
        }
        removeAbandoned();
    }

    /** Sends a large file to the disk early, so that {@link #commit} need not wait for it. */
    void secure(String name) {
        try {
            force(resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** After a power cut, a renamed file could otherwise be empty. */
    private static void force(Path file) throws IOException {
        try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
            written.force(false);
        }
    }

    /** Removes the hidden folders of runs that were killed. */
    private void removeAbandoned() throws IOException {
        for (Path other : hiddenFolders(destination)) {
            if (!other.equals(hidden)) {
                deleteTree(other);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook cleans up. Any write that failed did so because of it.
            throw new CancellationException("Cancelled while writing");
        }
        discard();
    }

    /** The file at {@code path}, or the files below it, in order; none if there is nothing. Links count as files. */
    static List<Path> filesAt(Path path) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> tree = Files.walk(path)) {
            return tree.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        }
    }

    /** A file's name below a folder, the same on every system. */
    static String name(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private synchronized void discard() throws IOException {
        discarded = true;
        // Renamed first, so that a writer that is still running cannot add files.
        try (claim) {
            Files.move(fresh, hidden.resolve("discarded"));
            deleteHidden();
        }
        if (createdDestination) {
            deleteIfEmpty(destination);
        }
    }

    /** That writer may still create the folders of a file anew. */
    private void deleteHidden() throws IOException {
        for (int attempt = 1; Files.exists(hidden); attempt++) {
            try {
                deleteTree(hidden);
            } catch (IOException | UncheckedIOException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    /** Once the JVM's end has removed the hidden folder, any write fails; that is a cancelling, and no fault. */
    static RuntimeException explain(Exception failure, Path folder) {
        if (Stream.of(failure.getSuppressed()).anyMatch(CancellationException.class::isInstance)) {
            return new CancellationException("Cancelled while writing");
        }
        Exception cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        return cause instanceof IOException fault ? BadInputException.of(folder, fault) : (RuntimeException) failure;
    }

    private void discardOnExit() {
        try {
            discard();
        } catch (IOException e) {
            System.err.println("Could not remove " + hidden + ": " + e.getMessage());
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static void deleteIfEmpty(Path folder) throws IOException {
        try (Stream<Path> content = Files.list(folder)) {
            if (content.findAny().isPresent()) {
                return;
            }
        }
        Files.delete(folder);
    }
}
