#@ ImagePlus (label="Movie") image
#@ File (label="TrackMate file to write", style="save") output

// Runs TrackMate with a Likeness detector and tracker, and saves the session. The movie must not be RGB.
import fiji.plugin.likeness.trackmate.AutoTrackerFactory
import fiji.plugin.likeness.trackmate.BlobDetectorFactory
import fiji.plugin.trackmate.Settings
import fiji.plugin.trackmate.TrackMate
import fiji.plugin.trackmate.io.TmXmlWriter

def settings = new Settings(image)
settings.detectorFactory = new BlobDetectorFactory()
settings.detectorSettings = [objects: "bright"]
settings.trackerFactory = new AutoTrackerFactory()
settings.trackerSettings = [divisions: true]
settings.addAllAnalyzers()

def trackmate = new TrackMate(settings)
if (!(trackmate.checkInput() && trackmate.process())) {
    throw new RuntimeException(trackmate.errorMessage)
}

def writer = new TmXmlWriter(output)
writer.appendModel(trackmate.model)
writer.appendSettings(settings)
writer.writeToFile()
println "${trackmate.model.trackModel.nTracks(true)} tracks"
