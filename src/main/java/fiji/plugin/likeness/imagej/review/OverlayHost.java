package fiji.plugin.likeness.imagej.review;

import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.imagej.session.Tracked;
import fiji.plugin.likeness.imagej.show.TrackOverlay;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.proofread.Proofreader;
import fiji.plugin.likeness.proofread.Revision;
import fiji.plugin.likeness.ui.review.ReviewHost;
import ij.ImagePlus;

/** Shows tracks under review on Likeness's own overlay. */
final class OverlayHost implements ReviewHost {
    private final Reviewed tracks;
    private final ImagePlus image;

    OverlayHost(Reviewed tracks) {
        this.tracks = tracks;
        image = tracks.image();
    }

    @Override
    public void show(Detection object) {
        tracks.turnTo(object);
    }

    @Override
    public void changed(Revision revision) {
        TrackGraph graph = revision.graph();
        Decisions.of(image).set(revision.proofs().corrections());
        TrackOverlay.draw(graph, tracks.movie(), image, true);
        new Tracked(graph, tracks.movie(), tracks.provenance(), tracks.origin()).attachTo(image);
    }

    @Override
    public String save(Proofreader session) {
        return tracks.save(session.concluded(), session.now().proofs());
    }

    @Override
    public boolean needsSaving() {
        return true;
    }
}
