// Tracks the sample, then opens the tracks in TrackMate with the most doubtful links listed first.
run("Likeness Open Sample");
run("Likeness Track...", "tracker=auto labels=[Likeness sample labels] divisions=true overlay=false table=false");
run("Likeness Open in TrackMate");
run("Likeness Review Doubtful Links");
