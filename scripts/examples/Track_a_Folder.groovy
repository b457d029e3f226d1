#@ File (label="Folder of movies", style="directory") movies
#@ File (label="Folder for the results", style="directory") output

// Tracks every movie of a folder. Beside cells.tif lie its labels, cells_labels.tif.
import fiji.plugin.likeness.batch.Batch
import fiji.plugin.likeness.batch.Recipe

def recipe = Recipe.of("auto").set("divisions", true) // Recipe.read takes the run.json of a trial instead.
def batch = new Batch(recipe, output.toPath()).detections("{name}_labels.tif")
batch.run(movies.path).each { outcome ->
    println "${outcome.name()}: ${outcome.status()} ${outcome.message()}"
}
