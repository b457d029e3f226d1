#@ File (label="Folder of movies", style="directory") movies
#@ File (label="Folder for the results", style="directory") output

// Tracks every movie of a folder. Beside cells.tif lie its labels, cells_labels.tif.
// To find the objects instead, write detector=blob in place of the option detections.
run("Likeness Batch...", "movies=&movies detections={name}_labels.tif tracker=auto divisions=true out=&output");
