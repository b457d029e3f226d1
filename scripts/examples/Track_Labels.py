#@ ImagePlus (label="Movie") image
#@ ImagePlus (label="Label image") labels
#@ File (label="Folder for the result", style="directory") output

# Tracks the objects of a label image, and saves the result. Likeness Open Sample gives you two images to try.
from fiji.plugin.likeness import Likeness

movie = Likeness.open(image)
objects = Likeness.read(Likeness.open(labels), movie)
result = Likeness.tracker("auto").set("divisions", True).track(movie, objects)
Likeness.save(result, movie, output.toPath(), "ctc")

for track in result.graph().tracks():
    print("track %d, parent %d: frames %d to %d" % (
        track.id(), track.parent(), track.first().frame(), track.last().frame()))
