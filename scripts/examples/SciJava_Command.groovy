#@ CommandService commands
#@ ImagePlus (label="Movie") image
#@ File (label="Table to write", style="save") output

// Detects and tracks through the SciJava command, whose options are those of a macro, and saves a row for each track.
import fiji.plugin.likeness.imagej.TrackMovie

def module = commands.run(TrackMovie, false, "image", image, "options", "detector=blob overlay=true").get()
module.getOutput("summary").saveAs(output.path)
