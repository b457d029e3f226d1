<?xml version="1.0" encoding="UTF-8"?>
<TrackMate version="8.1.6">
  <Model spatialunits="pixel" timeunits="sec">
    <FeatureDeclarations>
      <SpotFeatures>
        <Feature feature="QUALITY" name="Quality" shortname="Quality" dimension="QUALITY" isint="false" />
        <Feature feature="POSITION_X" name="X" shortname="X" dimension="POSITION" isint="false" />
        <Feature feature="POSITION_Y" name="Y" shortname="Y" dimension="POSITION" isint="false" />
        <Feature feature="POSITION_Z" name="Z" shortname="Z" dimension="POSITION" isint="false" />
        <Feature feature="POSITION_T" name="T" shortname="T" dimension="TIME" isint="false" />
        <Feature feature="FRAME" name="Frame" shortname="Frame" dimension="NONE" isint="true" />
        <Feature feature="RADIUS" name="Radius" shortname="R" dimension="LENGTH" isint="false" />
        <Feature feature="VISIBILITY" name="Visibility" shortname="Visibility" dimension="NONE" isint="true" />
        <Feature feature="LIKENESS_ADDED" name="Added by Likeness" shortname="Added" dimension="NONE" isint="true" />
        <Feature feature="LIKENESS_TRACKLET_CONFIDENCE" name="Tracklet confidence" shortname="Tracklet conf." dimension="NONE" isint="false" />
        <Feature feature="LIKENESS_CELL" name="Cell number" shortname="Cell" dimension="NONE" isint="true" />
        <Feature feature="LIKENESS_GENERATION" name="Cell generation" shortname="Generation" dimension="NONE" isint="true" />
        <Feature feature="LIKENESS_AGE" name="Cell age" shortname="Age" dimension="TIME" isint="false" />
        <Feature feature="LIKENESS_STATUS" name="Detection status" shortname="Status" dimension="NONE" isint="true" />
      </SpotFeatures>
      <EdgeFeatures>
        <Feature feature="SPOT_SOURCE_ID" name="Source spot ID" shortname="Source ID" dimension="NONE" isint="true" />
        <Feature feature="SPOT_TARGET_ID" name="Target spot ID" shortname="Target ID" dimension="NONE" isint="true" />
        <Feature feature="LINK_COST" name="Edge cost" shortname="Cost" dimension="COST" isint="false" />
        <Feature feature="DIRECTIONAL_CHANGE_RATE" name="Directional change rate" shortname="γ rate" dimension="ANGLE_RATE" isint="false" />
        <Feature feature="SPEED" name="Speed" shortname="Speed" dimension="VELOCITY" isint="false" />
        <Feature feature="DISPLACEMENT" name="Displacement" shortname="Disp." dimension="LENGTH" isint="false" />
        <Feature feature="EDGE_TIME" name="Edge time" shortname="Edge T" dimension="TIME" isint="false" />
        <Feature feature="EDGE_X_LOCATION" name="Edge X" shortname="Edge X" dimension="POSITION" isint="false" />
        <Feature feature="EDGE_Y_LOCATION" name="Edge Y" shortname="Edge Y" dimension="POSITION" isint="false" />
        <Feature feature="EDGE_Z_LOCATION" name="Edge Z" shortname="Edge Z" dimension="POSITION" isint="false" />
        <Feature feature="MANUAL_EDGE_COLOR" name="Manual edge color" shortname="Edge color" dimension="NONE" isint="true" />
        <Feature feature="LIKENESS_LINK_CONFIDENCE" name="Link confidence" shortname="Link conf." dimension="NONE" isint="false" />
        <Feature feature="LIKENESS_LINK_METHOD" name="Link method" shortname="Method" dimension="NONE" isint="true" />
      </EdgeFeatures>
      <TrackFeatures>
        <Feature feature="TRACK_INDEX" name="Track index" shortname="Index" dimension="NONE" isint="true" />
        <Feature feature="TRACK_ID" name="Track ID" shortname="ID" dimension="NONE" isint="true" />
        <Feature feature="NUMBER_SPOTS" name="Number of spots in track" shortname="N spots" dimension="NONE" isint="true" />
        <Feature feature="NUMBER_GAPS" name="Number of gaps" shortname="N gaps" dimension="NONE" isint="true" />
        <Feature feature="NUMBER_SPLITS" name="Number of split events" shortname="N splits" dimension="NONE" isint="true" />
        <Feature feature="NUMBER_MERGES" name="Number of merge events" shortname="N merges" dimension="NONE" isint="true" />
        <Feature feature="NUMBER_COMPLEX" name="Number of complex points" shortname="N complex" dimension="NONE" isint="true" />
        <Feature feature="LONGEST_GAP" name="Longest gap" shortname="Lgst gap" dimension="NONE" isint="true" />
        <Feature feature="TRACK_DURATION" name="Track duration" shortname="Duration" dimension="TIME" isint="false" />
        <Feature feature="TRACK_START" name="Track start" shortname="Track start" dimension="TIME" isint="false" />
        <Feature feature="TRACK_STOP" name="Track stop" shortname="Track stop" dimension="TIME" isint="false" />
        <Feature feature="TRACK_DISPLACEMENT" name="Track displacement" shortname="Track disp." dimension="LENGTH" isint="false" />
        <Feature feature="TRACK_X_LOCATION" name="Track mean X" shortname="Track X" dimension="POSITION" isint="false" />
        <Feature feature="TRACK_Y_LOCATION" name="Track mean Y" shortname="Track Y" dimension="POSITION" isint="false" />
        <Feature feature="TRACK_Z_LOCATION" name="Track mean Z" shortname="Track Z" dimension="POSITION" isint="false" />
        <Feature feature="TRACK_MEAN_SPEED" name="Track mean speed" shortname="Mean sp." dimension="VELOCITY" isint="false" />
        <Feature feature="TRACK_MAX_SPEED" name="Track max speed" shortname="Max speed" dimension="VELOCITY" isint="false" />
        <Feature feature="TRACK_MIN_SPEED" name="Track min speed" shortname="Min speed" dimension="VELOCITY" isint="false" />
        <Feature feature="TRACK_MEDIAN_SPEED" name="Track median speed" shortname="Med. speed" dimension="VELOCITY" isint="false" />
        <Feature feature="TRACK_STD_SPEED" name="Track std speed" shortname="Std speed" dimension="VELOCITY" isint="false" />
        <Feature feature="TRACK_MEAN_QUALITY" name="Track mean quality" shortname="Mean Q" dimension="QUALITY" isint="false" />
        <Feature feature="TOTAL_DISTANCE_TRAVELED" name="Total distance traveled" shortname="Total dist." dimension="LENGTH" isint="false" />
        <Feature feature="MAX_DISTANCE_TRAVELED" name="Max distance traveled" shortname="Max dist." dimension="LENGTH" isint="false" />
        <Feature feature="CONFINEMENT_RATIO" name="Confinement ratio" shortname="Cfn. ratio" dimension="NONE" isint="false" />
        <Feature feature="MEAN_STRAIGHT_LINE_SPEED" name="Mean straight line speed" shortname="Mn. v. line" dimension="VELOCITY" isint="false" />
        <Feature feature="LINEARITY_OF_FORWARD_PROGRESSION" name="Linearity of forward progression" shortname="Fwd. progr." dimension="NONE" isint="false" />
        <Feature feature="MEAN_DIRECTIONAL_CHANGE_RATE" name="Mean directional change rate" shortname="Mn. γ rate" dimension="ANGLE_RATE" isint="false" />
      </TrackFeatures>
    </FeatureDeclarations>
    <AllSpots nspots="15">
      <SpotsInFrame frame="0">
        <Spot ID="0" name="ID0" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="0.0" FRAME="0" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="1" POSITION_X="7.5" POSITION_Y="7.5" LIKENESS_AGE="0.0" POSITION_Z="0.0" />
        <Spot ID="1" name="ID1" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="0.0" FRAME="0" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="2" POSITION_X="7.5" POSITION_Y="22.5" LIKENESS_AGE="0.0" POSITION_Z="0.0" />
      </SpotsInFrame>
      <SpotsInFrame frame="1">
        <Spot ID="2" name="ID2" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="30.0" FRAME="1" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="1" POSITION_X="9.0" POSITION_Y="7.5" LIKENESS_AGE="30.0" POSITION_Z="0.0" />
        <Spot ID="3" name="ID3" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="30.0" FRAME="1" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="2" POSITION_X="9.0" POSITION_Y="22.5" LIKENESS_AGE="30.0" POSITION_Z="0.0" />
      </SpotsInFrame>
      <SpotsInFrame frame="2">
        <Spot ID="4" name="ID4" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="60.0" FRAME="2" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="1" POSITION_X="10.5" POSITION_Y="7.5" LIKENESS_AGE="60.0" POSITION_Z="0.0" />
        <Spot ID="5" name="ID5" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="60.0" FRAME="2" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="2" POSITION_X="10.5" POSITION_Y="22.5" LIKENESS_AGE="60.0" POSITION_Z="0.0" />
      </SpotsInFrame>
      <SpotsInFrame frame="3">
        <Spot ID="6" name="ID6" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="90.0" FRAME="3" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="1" POSITION_X="12.0" POSITION_Y="7.5" LIKENESS_AGE="90.0" POSITION_Z="0.0" />
        <Spot ID="7" name="ID7" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="90.0" FRAME="3" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="2" POSITION_X="12.0" POSITION_Y="22.5" LIKENESS_AGE="90.0" POSITION_Z="0.0" />
      </SpotsInFrame>
      <SpotsInFrame frame="4">
        <Spot ID="8" name="ID8" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="120.0" FRAME="4" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="2" POSITION_X="13.5" POSITION_Y="22.5" LIKENESS_AGE="120.0" POSITION_Z="0.0" />
      </SpotsInFrame>
      <SpotsInFrame frame="5">
        <Spot ID="9" name="ID9" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="150.0" FRAME="5" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="1" POSITION_X="15.0" POSITION_Y="7.5" LIKENESS_AGE="150.0" POSITION_Z="0.0" />
        <Spot ID="10" name="ID10" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="150.0" FRAME="5" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="2" POSITION_X="15.0" POSITION_Y="22.5" LIKENESS_AGE="150.0" POSITION_Z="0.0" />
      </SpotsInFrame>
      <SpotsInFrame frame="6">
        <Spot ID="11" name="ID11" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="180.0" FRAME="6" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="1" POSITION_X="16.5" POSITION_Y="7.5" LIKENESS_AGE="180.0" POSITION_Z="0.0" />
        <Spot ID="12" name="ID12" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="180.0" FRAME="6" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="2" POSITION_X="16.5" POSITION_Y="22.5" LIKENESS_AGE="180.0" POSITION_Z="0.0" />
      </SpotsInFrame>
      <SpotsInFrame frame="7">
        <Spot ID="13" name="ID13" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="210.0" FRAME="7" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="1" POSITION_X="18.0" POSITION_Y="7.5" LIKENESS_AGE="210.0" POSITION_Z="0.0" />
        <Spot ID="14" name="ID14" LIKENESS_STATUS="0" LIKENESS_ADDED="0" QUALITY="1.0" POSITION_T="210.0" FRAME="7" LIKENESS_GENERATION="0" VISIBILITY="1" RADIUS="2.0" LIKENESS_CELL="2" POSITION_X="18.0" POSITION_Y="22.5" LIKENESS_AGE="210.0" POSITION_Z="0.0" />
      </SpotsInFrame>
    </AllSpots>
    <AllTracks>
      <Track name="Track_0" TRACK_ID="0" TRACK_INDEX="0" NUMBER_SPOTS="7" NUMBER_GAPS="1" NUMBER_SPLITS="0" NUMBER_MERGES="0" NUMBER_COMPLEX="0" LONGEST_GAP="1" TRACK_DURATION="210.0" TRACK_START="0.0" TRACK_STOP="210.0" TRACK_DISPLACEMENT="10.5" TRACK_X_LOCATION="12.642857142857142" TRACK_Y_LOCATION="7.5" TRACK_Z_LOCATION="0.0" TRACK_MEAN_SPEED="0.049999999999999996" TRACK_MAX_SPEED="0.05" TRACK_MIN_SPEED="0.05" TRACK_MEDIAN_SPEED="0.05" TRACK_STD_SPEED="7.601177430610146E-18" TRACK_MEAN_QUALITY="1.0" TOTAL_DISTANCE_TRAVELED="10.5" MAX_DISTANCE_TRAVELED="10.5" CONFINEMENT_RATIO="1.0" MEAN_STRAIGHT_LINE_SPEED="0.05" LINEARITY_OF_FORWARD_PROGRESSION="1.0000000000000002" MEAN_DIRECTIONAL_CHANGE_RATE="0.0">
        <Edge SPOT_SOURCE_ID="0" SPOT_TARGET_ID="2" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="NaN" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="15.0" EDGE_X_LOCATION="8.25" EDGE_Y_LOCATION="7.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="9" SPOT_TARGET_ID="11" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="165.0" EDGE_X_LOCATION="15.75" EDGE_Y_LOCATION="7.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="11" SPOT_TARGET_ID="13" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="195.0" EDGE_X_LOCATION="17.25" EDGE_Y_LOCATION="7.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="4" SPOT_TARGET_ID="6" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="75.0" EDGE_X_LOCATION="11.25" EDGE_Y_LOCATION="7.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="6" SPOT_TARGET_ID="9" LINK_COST="7.303804667735392E-6" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="3.0" EDGE_TIME="120.0" EDGE_X_LOCATION="13.5" EDGE_Y_LOCATION="7.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999926961953323" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="2" SPOT_TARGET_ID="4" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="45.0" EDGE_X_LOCATION="9.75" EDGE_Y_LOCATION="7.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
      </Track>
      <Track name="Track_1" TRACK_ID="1" TRACK_INDEX="1" NUMBER_SPOTS="8" NUMBER_GAPS="0" NUMBER_SPLITS="0" NUMBER_MERGES="0" NUMBER_COMPLEX="0" LONGEST_GAP="0" TRACK_DURATION="210.0" TRACK_START="0.0" TRACK_STOP="210.0" TRACK_DISPLACEMENT="10.5" TRACK_X_LOCATION="12.75" TRACK_Y_LOCATION="22.5" TRACK_Z_LOCATION="0.0" TRACK_MEAN_SPEED="0.05000000000000001" TRACK_MAX_SPEED="0.05" TRACK_MIN_SPEED="0.05" TRACK_MEDIAN_SPEED="0.05" TRACK_STD_SPEED="7.494862020830963E-18" TRACK_MEAN_QUALITY="1.0" TOTAL_DISTANCE_TRAVELED="10.5" MAX_DISTANCE_TRAVELED="10.5" CONFINEMENT_RATIO="1.0" MEAN_STRAIGHT_LINE_SPEED="0.05" LINEARITY_OF_FORWARD_PROGRESSION="0.9999999999999999" MEAN_DIRECTIONAL_CHANGE_RATE="0.0">
        <Edge SPOT_SOURCE_ID="3" SPOT_TARGET_ID="5" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="45.0" EDGE_X_LOCATION="9.75" EDGE_Y_LOCATION="22.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="7" SPOT_TARGET_ID="8" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="105.0" EDGE_X_LOCATION="12.75" EDGE_Y_LOCATION="22.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="8" SPOT_TARGET_ID="10" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="135.0" EDGE_X_LOCATION="14.25" EDGE_Y_LOCATION="22.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="10" SPOT_TARGET_ID="12" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="165.0" EDGE_X_LOCATION="15.75" EDGE_Y_LOCATION="22.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="1" SPOT_TARGET_ID="3" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="NaN" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="15.0" EDGE_X_LOCATION="8.25" EDGE_Y_LOCATION="22.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="5" SPOT_TARGET_ID="7" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="75.0" EDGE_X_LOCATION="11.25" EDGE_Y_LOCATION="22.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
        <Edge SPOT_SOURCE_ID="12" SPOT_TARGET_ID="14" LINK_COST="3.978423677608589E-5" DIRECTIONAL_CHANGE_RATE="0.0" SPEED="0.05" DISPLACEMENT="1.5" EDGE_TIME="195.0" EDGE_X_LOCATION="17.25" EDGE_Y_LOCATION="22.5" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999602157632239" LIKENESS_LINK_METHOD="0" />
      </Track>
    </AllTracks>
    <FilteredTracks>
      <TrackID TRACK_ID="0" />
      <TrackID TRACK_ID="1" />
    </FilteredTracks>
  </Model>
  <Settings>
    <ImageData filename="discs" folder="" width="80" height="60" nslices="1" nframes="8" pixelwidth="0.5" pixelheight="0.5" voxeldepth="1.0" timeinterval="30.0" />
    <BasicSettings xstart="0" xend="79" ystart="0" yend="59" zstart="0" zend="0" tstart="0" tend="7" />
    <DetectorSettings DETECTOR_NAME="MANUAL_DETECTOR" RADIUS="5.0" />
    <InitialSpotFilter feature="QUALITY" value="0.0" isabove="true" />
    <SpotFilterCollection />
    <TrackerSettings TRACKER_NAME="LIKENESS_AUTO" divisions="false" max-distance="auto" max-gap="auto" fill-gaps="auto" smooth="auto" min-length="auto" min-cycle="auto" budding="false" fusions="false" count="auto" repair="false" split-merged="auto" passes="auto" />
    <TrackFilterCollection />
    <AnalyzerCollection>
      <SpotAnalyzers>
        <Analyzer key="Manual spot color" />
        <Analyzer key="Spot intensity" />
        <Analyzer key="Manual spot color" />
        <Analyzer key="Spot contrast and SNR" />
        <Analyzer key="Spot fit 2D ellipse" />
        <Analyzer key="Spot 2D shape descriptors" />
      </SpotAnalyzers>
      <EdgeAnalyzers>
        <Analyzer key="Directional change" />
        <Analyzer key="Edge speed" />
        <Analyzer key="Edge target" />
        <Analyzer key="Edge location" />
        <Analyzer key="Manual edge color" />
        <Analyzer key="LIKENESS_EDGE_FEATURES" />
      </EdgeAnalyzers>
      <TrackAnalyzers>
        <Analyzer key="Branching analyzer" />
        <Analyzer key="Track duration" />
        <Analyzer key="Track index" />
        <Analyzer key="Track location" />
        <Analyzer key="Track speed" />
        <Analyzer key="Track quality" />
        <Analyzer key="LIKENESS_CELL_FEATURES" />
        <Analyzer key="Track motility analysis" />
      </TrackAnalyzers>
    </AnalyzerCollection>
  </Settings>
</TrackMate>
