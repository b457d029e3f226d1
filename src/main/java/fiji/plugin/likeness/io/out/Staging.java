package fiji.plugin.likeness.io.out;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * A hidden folder in which a result grows until it is whole. It lies inside the destination, so that moving in is a
 * matter of renaming. Closing it, or the end of the JVM, removes whatever was not moved in.
 */
final class Staging implements AutoCloseable {
    private final Path destination;
    private final boolean createdDestination;
    private final Path hidden;
    private final Path fresh;
    private final Thread onExit = new Thread(this::discardOnExit, "likeness-staging");
    private boolean discarded;

    Staging(Path destination) throws IOException {
        createdDestination = !Files.exists(destination);
        this.destination = (createdDestination ? Files.createDirectories(destination) : destination).toRealPath();
        hidden = Files.createTempDirectory(this.destination, ".likeness-");
        fresh = Files.createDirectory(hidden.resolve("new"));
        Runtime.getRuntime().addShutdownHook(onExit);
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
    synchronized void commit(List<Path> old) throws IOException {
        if (discarded) {
            throw new CancellationException("Cancelled while writing");
        }
        record Move(Path from, Path to) {}
        List<Move> moves = new ArrayList<>();
        old.forEach(file -> moves.add(new Move(file, hidden.resolve("old-" + moves.size()))));
        files().forEach(name -> moves.add(new Move(fresh.resolve(name), destination.resolve(name))));
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (Move move : moves) {
                Files.createDirectories(move.to().getParent());
                Files.move(move.from(), move.to());
                done.push(move);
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
        Files.move(fresh, hidden.resolve("discarded"));
        try (Stream<Path> tree = Files.walk(hidden)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        if (createdDestination) {
            deleteIfEmpty(destination);
        }
    }

    private void discardOnExit() {
        try {
            discard();
        } catch (IOException e) {
            System.err.println("Could not remove " + hidden + ": " + e.getMessage());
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
