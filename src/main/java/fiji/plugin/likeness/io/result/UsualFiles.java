package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.measure.ObjectTable;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.report.Fonts;
import fiji.plugin.likeness.report.Page;
import fiji.plugin.likeness.report.Previews;
import fiji.plugin.likeness.report.Provenance;
import fiji.plugin.likeness.report.TrackPicture;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.SideLane;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Measures, and stages the tables, the session and the figures that every result has, on up to two threads. */
record UsualFiles(Staging staging, String title, Provenance provenance, List<Correction> corrections, int threads) {
    Analysis write(ObjectTable objects, Progress progress) throws IOException {
        try (SideLane side = new SideLane(threads);
                SideLane disk = new SideLane(threads)) {
            FramePass pass = new FramePass(objects, side);
            Movie movie = objects.movie();
            TrackMateImage image = TrackMateImage.of(movie);
            if (movie.file().isEmpty() && movie.hasPixels()) {
                image = TrackMateImage.copy(movie, pass::read, staging.resolve(ResultFolder.MOVIE_COPY), progress);
                disk.start(() -> staging.secure(ResultFolder.MOVIE_COPY));
            }
            pass.finish(progress);
            Analysis analysis = new Analysis(objects);
            side.start(() -> tablesAndPage(analysis, pass.previews(), threads > 1 ? cancelling(progress) : progress));
            TrackMateXml.write(staging.resolve(ResultFolder.XML), analysis, provenance, corrections, image, progress);
            disk.start(() -> staging.secure(ResultFolder.XML));
            progress.step("Drawing the figures", 0, 1);
            TrackPicture.write(staging.resolve(ResultFolder.PICTURE), analysis, pass.picture());
            if (!Fonts.arePresent()) {
                progress.note("Java finds no font here, so " + ResultFolder.PICTURE + " has no lettering or charts; "
                        + Page.FILE + " has both");
            }
            return analysis;
        }
    }

    private void tablesAndPage(Analysis analysis, Previews previews, Progress progress) {
        try {
            CsvFile.write(staging.resolve(ResultFolder.TABLE), analysis.objects(), progress);
            CsvFile.write(staging.resolve(ResultFolder.SUMMARY), analysis.tracks(), progress);
            CsvFile.write(staging.resolve(ResultFolder.EVENTS), analysis.events(), progress);
            Page.write(staging.resolve(Page.FILE), title, analysis, previews, provenance, Version.current());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The side lane hears Cancel but reports nothing, since a listener shows one stage at a time. */
    private static Progress cancelling(Progress progress) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
