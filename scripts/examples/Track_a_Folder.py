#@ File (label="Folder of movies", style="directory") movies
#@ File (label="Folder for the results", style="directory") output

# Tracks every movie of a folder. Beside cells.tif lie its labels, cells_labels.tif.
from fiji.plugin.likeness.batch import Batch, Recipe

recipe = Recipe.of("auto").set("divisions", True)  # Recipe.read takes the run.json of a trial instead.
batch = Batch(recipe, output.toPath()).detections("{name}_labels.tif")
for outcome in batch.run(movies.getPath()):
    print("%s: %s %s" % (outcome.name(), outcome.status(), outcome.message()))
