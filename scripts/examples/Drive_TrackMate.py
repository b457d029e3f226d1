#@ ImagePlus (label="Movie") image
#@ File (label="TrackMate file to write", style="save") output

# Runs TrackMate with a Likeness detector and tracker, and saves the session. The movie must not be RGB.
from fiji.plugin.likeness.trackmate import AutoTrackerFactory, BlobDetectorFactory
from fiji.plugin.trackmate import Settings, TrackMate
from fiji.plugin.trackmate.io import TmXmlWriter

settings = Settings(image)
settings.detectorFactory = BlobDetectorFactory()
settings.detectorSettings = {"objects": "bright"}
settings.trackerFactory = AutoTrackerFactory()
settings.trackerSettings = {"divisions": True}
settings.addAllAnalyzers()

trackmate = TrackMate(settings)
if not (trackmate.checkInput() and trackmate.process()):
    raise RuntimeError(trackmate.getErrorMessage())

writer = TmXmlWriter(output)
writer.appendModel(trackmate.getModel())
writer.appendSettings(settings)
writer.writeToFile()
print("%d tracks" % trackmate.getModel().getTrackModel().nTracks(True))
