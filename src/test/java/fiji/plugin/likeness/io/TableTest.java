package fiji.plugin.likeness.io;

import static fiji.plugin.likeness.io.Samples.assertNear;
import static fiji.plugin.likeness.io.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    private static final String SPOTS = """
            LABEL,QUALITY,POSITION_X,POSITION_Y,POSITION_Z,FRAME,RADIUS,VISIBILITY
            Label,Quality,X,Y,Z,Frame,Radius,Visibility
            Label,Quality,X,Y,Z,Frame,R,Visibility
            ,(quality),(micron),(micron),(micron),,(micron),
            ID1,7,5,10,4,2,1.5,1
            ID2,7,6,11,4,2,1.5,0
            """;

    @TempDir
    Path folder;

    private Detection only(String text, int slices, Calibration calibration) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), text);
        List<Detection> found =
                DetectionFiles.read(file, Samples.blank(slices, calibration)).all();
        assertEquals(1, found.size());
        return found.get(0);
    }

    @Test
    void readsTrackMatesExport() throws IOException {
        Detection spot = only(SPOTS, 4, Samples.MICRONS);
        assertEquals(new Ball(new Point(10.5, 20.5, 10), 3, true), spot.region());
        assertEquals(2, spot.frame());
        assertEquals(7, spot.score());
        assertRefused(() -> only(SPOTS, 4, Calibration.NONE), "line 4", "micron");
    }

    @Test
    void readsImageJsResults() throws IOException {
        Detection disc = only(" ,Area,X,Y,Slice\n1," + Math.PI + ",5,10,3", 1, Samples.MICRONS);
        assertEquals(new Ball(new Point(10, 20), 2, false), disc.region());
        assertEquals(2, disc.frame());
        Detection box = only(" ,BX,BY,Width,Height,Slice,Frame\n1,1,2,3,4,1,5", 1, Samples.MICRONS);
        assertEquals(Box.at(2, 4, 6, 8), box.region());
        assertEquals(4, box.frame());
    }

    @Test
    void readsPlainColumnsAsPixels() throws IOException {
        Detection point = only("My cells\n\n,y,x,z,frame\n0,20,10,2,0", 4, Samples.MICRONS);
        assertNear(new Point(10.5, 20.5, 10), point.position());
        assertEquals(Rois.POINT_RADIUS, point.region().radius());
    }

    @Test
    void heedsAStatedUnit() throws IOException {
        Point expected = new Point(10.5, 20.5);
        assertNear(
                expected,
                only("frame,x (um),y (um)\n0,5,10", 1, Samples.MICRONS).position());
        assertNear(
                expected,
                only("frame,x,y\n-,px,px\n0,10,20", 1, Samples.MICRONS).position());
        assertRefused(() -> only("frame,x [nm],y [nm]\n0,5,10", 1, Samples.MICRONS), "line 1", "nm");
    }

    @Test
    void readsItsOwnTracksAsCalibrated() throws IOException {
        Detection found = only("track,parent,lineage,frame,x,y,z,size\n1,0,1,2,5,10,4,3", 4, Samples.MICRONS);
        assertEquals(new Ball(new Point(10.5, 20.5, 10), 3, true), found.region());
    }

    @Test
    void motChallengesHeaderCountsFramesFromOne() throws IOException {
        assertEquals(
                0,
                only("frame,id,left,top,width,height\n1,1,5,5,4,4", 1, Calibration.NONE)
                        .frame());
    }

    @Test
    void refusesWhatItCannotPlace() {
        assertRefused(() -> only("", 1, Calibration.NONE), "is empty");
        assertRefused(() -> only("a,b\n1,2", 1, Calibration.NONE), "frame, x and y");
        assertRefused(() -> only("x,y\n1,2", 1, Calibration.NONE), "frame");
        assertRefused(() -> only("frame,x,y\n1,2,3", 4, Calibration.NONE), "3D");
        assertRefused(() -> only("frame,x,y\n1,2,5,3,5", 1, Calibration.NONE), "line 2", "5 values");
        assertRefused(() -> only("frame,x,y,radius\n1,2,3,-1", 1, Calibration.NONE), "line 2", "radius");
        assertRefused(() -> only("frame,x,y\n1,2000,3000", 1, Calibration.NONE), "outside");
    }

    @ParameterizedTest
    @CsvSource({"Cell1_spots.csv, 1436", "bemovi_part.dims.csv, 1135"})
    void readsRealExports(String name, int count) {
        Movie movie = new Movie(frame -> List.of(), new Layout(5000, 5000, 1, 1, 1000), Samples.MICRONS);
        assertEquals(
                count,
                DetectionFiles.read(TestData.shared("data/formats/" + name), movie)
                        .all()
                        .size());
    }
}
