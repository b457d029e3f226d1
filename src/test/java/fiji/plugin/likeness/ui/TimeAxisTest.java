package fiji.plugin.likeness.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Movies;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAxisTest {
    @ParameterizedTest
    @CsvSource({"1, 5, 1", "2, 5, 1", "1, 1, 5", "2, 3, 5"})
    void findsTimeInFramesOrInSlices(int channels, int slices, int frames) {
        ImagePlus image = IJ.createHyperStack("", 8, 6, channels, slices, frames, 8);
        Movie movie = Movies.of(image);
        TimeAxis.show(3, image, movie);
        assertEquals(3, TimeAxis.shown(image, movie));
        assertEquals(4, frames > 1 ? image.getFrame() : image.getSlice());
        Roi roi = new Roi(1, 1, 2, 2);
        TimeAxis.place(roi, 3, image, movie);
        assertEquals(4, channels == 1 ? roi.getPosition() : frames > 1 ? roi.getTPosition() : roi.getZPosition());
    }
}
