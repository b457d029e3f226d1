#@ ImagePlus (label="Movie") image
#@ ImagePlus (label="Label image") labels
#@ File (label="Folder for the result", style="directory") output

// Tracks the objects of a label image, and saves the result. Likeness Open Sample gives you two images to try.
import fiji.plugin.likeness.Likeness

def movie = Likeness.open(image)
def objects = Likeness.read(Likeness.open(labels), movie)
def result = Likeness.tracker("auto").set("divisions", true).track(movie, objects)
Likeness.save(result, movie, output.toPath(), "ctc")

result.graph().tracks().each { track ->
    println "track ${track.id()}, parent ${track.parent()}: frames ${track.first().frame()} to ${track.last().frame()}"
}
