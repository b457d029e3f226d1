#@ File (label="Movie") movie
#@ File (label="Its label stack") labels
#@ File (label="Folder for the result", style="directory") output

// Tracks the objects of a label stack, and saves the result. Plugins > Macros > Record writes such lines for you.
open(movie);
run("Likeness Track...", "tracker=auto detections=&labels divisions=true out=&output export=ctc");
