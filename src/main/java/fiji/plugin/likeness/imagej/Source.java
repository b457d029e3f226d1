package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.DetectionFiles;
import fiji.plugin.likeness.io.LabelImages;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.Rois;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import fiji.plugin.likeness.ui.SettingsMap;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.RoiManager;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where a command gets its detections. */
sealed interface Source {
    String LABELS = "labels";
    String FILE = "detections";
    String DETECTOR = "detector";

    Result track(Likeness tracker, ImagePlus image, Movie movie, Progress progress);

    /** A source whose detections exist already. */
    sealed interface Stored extends Source {

        Detections read(Movie movie, Progress progress);

        @Override
        default Result track(Likeness tracker, ImagePlus image, Movie movie, Progress progress) {
            return tracker.track(movie, read(movie, progress));
        }
    }

    /** A detector, which searches the image's selection if it has one. */
    record Detecting(Finder detector) implements Source {

        @Override
        public Result track(Likeness tracker, ImagePlus image, Movie movie, Progress progress) {
            return tracker.track(movie, Commands.inSelection(detector, image, progress));
        }

        @Override
        public List<Path> files() {
            return detector.inputs();
        }
    }

    /** The files that it reads, which a result must not replace. */
    default List<Path> files() {
        return List.of();
    }

    /** The file that an image was opened from, if it has one. */
    static List<Path> fileOf(ImagePlus image) {
        return Stream.ofNullable(image == null ? null : image.getOriginalFileInfo())
                .map(info -> new File(info.getFilePath()))
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    /** Takes the source's options out of {@code options}. With none, the source is the ROI Manager. */
    static Source take(Map<String, Object> options) {
        Object labels = options.remove(LABELS);
        Object file = options.remove(FILE);
        if (labels != null && file != null) {
            throw new BadInputException("Give either " + LABELS + " or " + FILE + ", not both");
        }
        Object detector = options.remove(DETECTOR);
        if (detector != null) {
            if (labels != null || file != null) {
                throw new BadInputException(
                        "Give either " + DETECTOR + " or " + (file == null ? LABELS : FILE) + ", not both");
            }
            Finder finder = Likeness.detector(detector.toString());
            for (Parameter<?> parameter : finder.settings().parameters()) {
                finder = finder.set(parameter.key(), SettingsMap.text(parameter, options));
                options.remove(parameter.key());
            }
            return new Detecting(finder);
        }
        if (labels != null) {
            return new LabelImage(labels.toString());
        }
        if (file == null) {
            return new Manager();
        }
        return new DetectionFile(Type.file()
                .parse(file.toString())
                .flatMap(path -> path)
                .orElseThrow(() -> new BadInputException(FILE + ": '" + file + "' is not the path of a file")));
    }

    /** Every ROI in the ROI Manager, selected or not. */
    record Manager() implements Stored {
        static int count() {
            try {
                RoiManager manager = RoiManager.getInstance2();
                return manager == null ? 0 : manager.getCount();
            } catch (java.awt.HeadlessException e) {
                // In batch mode, asking makes a ROI Manager, which needs a display.
                return 0;
            }
        }

        @Override
        public Detections read(Movie movie, Progress progress) {
            if (count() == 0) {
                throw new BadInputException(
                        "The ROI Manager is empty; fill it, or give a label image (labels=), a file "
                                + "(detections=) or a detector (detector=)");
            }
            return Rois.read(List.of(RoiManager.getInstance2().getRoisAsArray()), movie);
        }
    }

    /** An open image in which each object has its own value. */
    record LabelImage(String title) implements Stored {
        @Override
        public Detections read(Movie movie, Progress progress) {
            ImagePlus image = WindowManager.getImage(title);
            if (image == null) {
                throw new BadInputException(LABELS + ": no open image is titled '" + title + "'");
            }
            try (Movie labels = Movies.of(image)) {
                return LabelImages.read(labels, movie, progress);
            }
        }

        @Override
        public List<Path> files() {
            return fileOf(WindowManager.getImage(title));
        }
    }

    /** A file or folder of any kind that the command line reads. */
    record DetectionFile(Path path) implements Stored {
        @Override
        public Detections read(Movie movie, Progress progress) {
            return DetectionFiles.read(path, movie, progress);
        }

        @Override
        public List<Path> files() {
            return List.of(path);
        }
    }
}
