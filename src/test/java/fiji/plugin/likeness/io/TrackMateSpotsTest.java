package fiji.plugin.likeness.io;

import static fiji.plugin.likeness.io.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackMateSpotsTest {
    private static final String XML = """
            <TrackMate><Model><AllSpots><SpotsInFrame>
            <Spot FRAME="0" POSITION_X="5" POSITION_Y="10" RADIUS="1" QUALITY="3" VISIBILITY="1"/>
            <Spot FRAME="0" POSITION_X="9" POSITION_Y="10" RADIUS="1" VISIBILITY="0"/>
            <Spot FRAME="4" POSITION_X="5" POSITION_Y="10" RADIUS="1">-1 -1 1 -1 1 2 -1 2</Spot>
            </SpotsInFrame></AllSpots></Model>
            <Settings><ImageData width="100" height="80" pixelwidth="0.5" pixelheight="0.5"/></Settings></TrackMate>
            """;

    @TempDir
    Path folder;

    private Detections read(String xml, Calibration calibration) throws IOException {
        return DetectionFiles.read(Files.writeString(folder.resolve("spots.xml"), xml), Samples.blank(1, calibration));
    }

    @Test
    void visibleSpotsLandOnTheSamePixelsInAnyCalibration() throws IOException {
        for (Calibration calibration : List.of(Samples.MICRONS, Calibration.NONE)) {
            assertEquals(
                    List.of(
                            new Ball(new Point(10.5, 20.5), 2, false),
                            Box.at(8.5, 18.5, 4, 6).outline()),
                    read(XML, calibration).all().stream().map(Detection::region).toList());
        }
    }

    @Test
    void namesTheLineAtFault() {
        assertRefused(() -> read(XML.replace("\"4\"", "\"5\""), Calibration.NONE), "line 4", "beyond");
        assertRefused(() -> read(XML.replace("\"5\"", "\"NaN\""), Calibration.NONE), "line 2", "POSITION_X");
        assertRefused(() -> read(XML.replace("\"80\"", "\"90\""), Calibration.NONE), "100 x 90");
        assertRefused(() -> read(XML.substring(0, 150), Calibration.NONE), "line 3", "damaged");
        assertRefused(() -> read("<Tracks/>", Calibration.NONE), "AllSpots");
    }

    @Test
    void doesNotLoadEntities() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "-1 2");
        String xml =
                "<!DOCTYPE TrackMate [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>" + XML.replace("-1 2<", "&e;<");
        assertRefused(() -> read(xml, Calibration.NONE), "damaged XML");
    }

    @ParameterizedTest
    @CsvSource({
        "v3.4.2_FakeTracks_1, 128, 128, 1",
        "v6.0.1_splitting_merging, 128, 128, 1",
        "v7.10.2_Ecoli_contours, 660, 960, 1",
        "v7.14.0_Celegans_3D, 240, 295, 41",
        "v8.0.0-SNAPSHOT_FakeTracks, 128, 128, 1"
    })
    void readsEveryVersion(String name, int width, int height, int slices) {
        Path file = TestData.shared("data/formats/" + name + ".xml");
        Movie movie = new Movie(frame -> List.of(), new Layout(width, height, slices, 1, 50), Calibration.NONE);
        List<Detection> spots = DetectionFiles.read(file, movie).all();
        assertEquals(
                TextFile.decode(file)
                        .lines()
                        .filter(line -> line.contains("VISIBILITY=\"1"))
                        .count(),
                spots.size());
        assertTrue(spots.stream().allMatch(spot -> movie.bounds().contains(spot.position())));
    }
}
