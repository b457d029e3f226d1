package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.appearance.AppearanceDescriptor;
import fiji.plugin.likeness.appearance.LearnedMetric;
import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Playback;
import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The description of every node, made in one pass over the frames, and what is usual among them. */
public final class Descriptions {
    private static final int SAMPLE = 4000;
    /** A table's number gets this spread, which is about that of a feature of the pixels. */
    private static final double STATED_SPREAD = 0.3;

    /** What describing draws on. {@code columns} are the distributions of a table's further numbers. */
    record Sources(Job job, Nodes nodes, List<Bell> columns, boolean divides) {
        float[] stated(Node node) {
            if (columns.isEmpty()) {
                return new float[0];
            }
            Node origin = node.origins().isEmpty() ? node : node.origins().get(0);
            float[] values = Arrays.copyOf(origin.detection().features(), columns.size());
            for (int i = 0; i < values.length; i++) {
                double deviation = columns.get(i).deviation(values[i]);
                values[i] = Double.isNaN(deviation) ? 0 : (float) (STATED_SPREAD * deviation);
            }
            return values;
        }
    }

    private final Sources sources;
    private final Map<Candidate, Double> seams = new HashMap<>();
    private final List<Node> sample;
    private final Population population;
    private Description[] all;
    private Optional<LearnedMetric> metric = Optional.empty();

    public Descriptions(Nodes nodes, Job job) {
        all = new Description[nodes.all().size()];
        sample = Stats.thin(nodes.all(), SAMPLE).stream().filter(Node::isGiven).toList();
        sources = new Sources(job, nodes, columns(sample), Linking.divides(job));
        List<Integer> frames = IntStream.range(0, nodes.frameCount())
                .filter(frame -> !nodes.in(frame).isEmpty())
                .boxed()
                .toList();
        if (job.movie().hasPixels()) {
            Playback.forEach(job.movie(), frames, job.workers(), frame -> {
                job.progress().step("Describing objects", frame.index(), nodes.frameCount());
                describe(nodes.in(frame.index()), frame);
            });
        } else {
            job.workers().forEach(frames, frame -> describe(nodes.in(frame), null));
        }
        job.progress().step("Describing objects", nodes.frameCount(), nodes.frameCount());
        population = new Population(sample.isEmpty() ? nodes.all() : sample, this, job);
    }

    private static List<Bell> columns(List<Node> sample) {
        List<float[]> rows =
                sample.stream().map(node -> node.detection().features()).toList();
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).length)
                .mapToObj(i -> {
                    List<float[]> known =
                            rows.stream().filter(row -> !Float.isNaN(row[i])).toList();
                    DoubleSummaryStatistics range =
                            known.stream().mapToDouble(row -> row[i]).summaryStatistics();
                    return Bell.of(known, row -> row[i], Math.max(1e-30, 0.02 * (range.getMax() - range.getMin())));
                })
                .toList();
    }

    /** Describes a candidate that came after the others. */
    public void add(Candidate candidate) {
        Movie movie = sources.job().movie();
        all = Arrays.copyOf(all, sources.nodes().all().size());
        describe(candidate.nodes(), movie.hasPixels() ? movie.frame(candidate.frame()) : null);
        metric.ifPresent(learned -> candidate.nodes().forEach(node -> of(node).embed(learned)));
    }

    /** Gives every node its coordinates under a metric of looks. */
    public void embed(LearnedMetric learned) {
        metric = Optional.of(learned);
        sources.job().workers().forEach(sources.nodes().all(), node -> of(node).embed(learned));
    }

    private void describe(List<Node> nodes, Frame pixels) {
        int length = (pixels == null ? 0 : AppearanceDescriptor.length(pixels))
                + sources.columns().size();
        Gallery gallery = new Gallery(length, nodes.size());
        sources.job().workers().forEach(nodes.size(), i -> {
            all[nodes.get(i).id()] = new Description(nodes.get(i), pixels, gallery, i, sources);
        });
        for (Node node : pixels == null ? List.<Node>of() : nodes) {
            if (!node.isGiven() && !node.is(Candidate.Kind.OFFERED)) {
                seams.computeIfAbsent(node.candidate(), candidate -> Seam.contrast(candidate, pixels));
            }
        }
    }

    public Description of(Node node) {
        return all[node.id()];
    }

    public Population population() {
        return population;
    }

    /** Given nodes from all over the movie. */
    public List<Node> sample() {
        return sample;
    }

    /** The {@linkplain Seam#contrast contrast} of a join's or a split's seam; 0 without pixels. */
    double seam(Candidate candidate) {
        return seams.getOrDefault(candidate, 0.0);
    }
}
