package fiji.plugin.likeness;

import fiji.plugin.likeness.parameter.Algorithm;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Plugin;

/** Finds algorithms in SciJava's plugin index, which needs no context and loads no other plugin's classes. */
final class Catalog {
    private Catalog() {}

    /** The plugins of a type, highest priority first. */
    static <A extends Algorithm> List<A> of(Class<A> type) {
        ClassLoader loader = type.getClassLoader();
        Map<String, Double> priorities = new TreeMap<>();
        for (IndexItem<Plugin> item : Index.load(Plugin.class, loader)) {
            // Other plugins' types may be missing, and TrackMate's are on the command line.
            if (item.className().startsWith(type.getPackageName() + ".")) {
                priorities.put(item.className(), item.annotation().priority());
            }
        }
        return priorities.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> -priorities.get(name)))
                .map(name -> create(name, type, loader))
                .toList();
    }

    private static <A> A create(String name, Class<A> type, ClassLoader loader) {
        try {
            return Class.forName(name, true, loader)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The plugin index names " + name + ", which cannot be created", e);
        }
    }
}
