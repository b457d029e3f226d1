#@ CommandService commands
#@ ImagePlus (label="Movie") image
#@ File (label="Table to write", style="save") output

# Detects and tracks through the SciJava command, whose options are those of a macro, and saves a row for each track.
from fiji.plugin.likeness.imagej import TrackMovie

module = commands.run(TrackMovie, False, "image", image, "options", "detector=blob overlay=true").get()
module.getOutput("summary").saveAs(output.getPath())
