package fiji.plugin.likeness.cases;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Watches for objects and threads that outlive the runs that they belong to. */
final class Leaks {
    private static final int ATTEMPTS = 100;

    private final Set<Thread> before = Thread.getAllStackTraces().keySet();
    private final List<Reference<Object>> watched = new ArrayList<>();

    void watch(Object... objects) {
        Arrays.stream(objects).forEach(object -> watched.add(new WeakReference<>(object)));
    }

    /** What is still there once the collector and ending threads have had ample time. */
    List<String> survivors() throws InterruptedException {
        for (int attempt = 0; attempt < ATTEMPTS && !alive().isEmpty(); attempt++) {
            System.gc();
            Thread.sleep(attempt);
        }
        return alive();
    }

    private List<String> alive() {
        Stream<String> objects = watched.stream()
                .map(Reference::get)
                .filter(Objects::nonNull)
                .map(object -> object.getClass().getSimpleName());
        // The JVM's common pool has a fixed size, and keeps its threads.
        Stream<String> threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread))
                .map(Thread::getName)
                .filter(name -> !name.contains("commonPool"));
        return Stream.concat(objects, threads).distinct().toList();
    }
}
