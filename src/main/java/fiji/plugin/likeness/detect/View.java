package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import java.util.List;

/** What a detector sees of a frame: the chosen channels, within the bounds of the chosen region. */
public record View(Frame frame, Window window, List<Integer> chosenChannels) {

    public int index() {
        return frame.index();
    }

    /** A new copy of each channel. */
    public List<Raster> channels() {
        return chosenChannels.stream()
                .map(channel -> frame.crop(channel, window))
                .toList();
    }

    /** A new raster with the mean of the channels. */
    public Raster grey() {
        return chosenChannels.size() == 1 ? frame.crop(chosenChannels.get(0), window) : frame.grey(window);
    }
}
