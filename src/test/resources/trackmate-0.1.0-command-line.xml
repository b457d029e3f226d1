<?xml version="1.0" encoding="UTF-8"?>
<TrackMate version="8.1.6">
  <Log>Likeness 0.1.0, tracker tracklet-confidence: divisions=false max-distance=7.5 max-gap=40 fill-gaps=true smooth=false min-length=1 tracklet-affinity=0.4 tracklet-threshold=0.5 tracklet-decay=1.2 tracklet-birth=3 tracklet-learning=true local-association=true global-association=true global-interval=1 seed=1</Log>
  <Model spatialunits="micron" timeunits="min">
    <FeatureDeclarations>
      <SpotFeatures>
        <Feature feature="QUALITY" name="Quality" shortname="Quality" dimension="QUALITY" isint="false"/>
        <Feature feature="POSITION_X" name="X" shortname="X" dimension="POSITION" isint="false"/>
        <Feature feature="POSITION_Y" name="Y" shortname="Y" dimension="POSITION" isint="false"/>
        <Feature feature="POSITION_Z" name="Z" shortname="Z" dimension="POSITION" isint="false"/>
        <Feature feature="POSITION_T" name="T" shortname="T" dimension="TIME" isint="false"/>
        <Feature feature="FRAME" name="Frame" shortname="Frame" dimension="NONE" isint="true"/>
        <Feature feature="RADIUS" name="Radius" shortname="R" dimension="LENGTH" isint="false"/>
        <Feature feature="VISIBILITY" name="Visibility" shortname="Visibility" dimension="NONE" isint="true"/>
        <Feature feature="LIKENESS_ADDED" name="Added by Likeness" shortname="Added" dimension="NONE" isint="true"/>
        <Feature feature="LIKENESS_TRACKLET_CONFIDENCE" name="Tracklet confidence" shortname="Tracklet conf." dimension="NONE" isint="false"/>
      </SpotFeatures>
      <EdgeFeatures>
        <Feature feature="SPOT_SOURCE_ID" name="Source spot ID" shortname="Source ID" dimension="NONE" isint="true"/>
        <Feature feature="SPOT_TARGET_ID" name="Target spot ID" shortname="Target ID" dimension="NONE" isint="true"/>
        <Feature feature="LINK_COST" name="Edge cost" shortname="Cost" dimension="COST" isint="false"/>
        <Feature feature="DIRECTIONAL_CHANGE_RATE" name="Directional change rate" shortname="γ rate" dimension="ANGLE_RATE" isint="false"/>
        <Feature feature="SPEED" name="Speed" shortname="Speed" dimension="VELOCITY" isint="false"/>
        <Feature feature="DISPLACEMENT" name="Displacement" shortname="Disp." dimension="LENGTH" isint="false"/>
        <Feature feature="EDGE_TIME" name="Edge time" shortname="Edge T" dimension="TIME" isint="false"/>
        <Feature feature="EDGE_X_LOCATION" name="Edge X" shortname="Edge X" dimension="POSITION" isint="false"/>
        <Feature feature="EDGE_Y_LOCATION" name="Edge Y" shortname="Edge Y" dimension="POSITION" isint="false"/>
        <Feature feature="EDGE_Z_LOCATION" name="Edge Z" shortname="Edge Z" dimension="POSITION" isint="false"/>
        <Feature feature="LIKENESS_LINK_CONFIDENCE" name="Link confidence" shortname="Link conf." dimension="NONE" isint="false"/>
        <Feature feature="LIKENESS_LINK_METHOD" name="Link method" shortname="Method" dimension="NONE" isint="true"/>
      </EdgeFeatures>
      <TrackFeatures>
        <Feature feature="TRACK_INDEX" name="Track index" shortname="Index" dimension="NONE" isint="true"/>
        <Feature feature="TRACK_ID" name="Track ID" shortname="ID" dimension="NONE" isint="true"/>
        <Feature feature="NUMBER_SPOTS" name="Number of spots in track" shortname="N spots" dimension="NONE" isint="true"/>
        <Feature feature="NUMBER_GAPS" name="Number of gaps" shortname="N gaps" dimension="NONE" isint="true"/>
        <Feature feature="NUMBER_SPLITS" name="Number of split events" shortname="N splits" dimension="NONE" isint="true"/>
        <Feature feature="NUMBER_MERGES" name="Number of merge events" shortname="N merges" dimension="NONE" isint="true"/>
        <Feature feature="NUMBER_COMPLEX" name="Number of complex points" shortname="N complex" dimension="NONE" isint="true"/>
        <Feature feature="LONGEST_GAP" name="Longest gap" shortname="Lgst gap" dimension="NONE" isint="true"/>
        <Feature feature="TRACK_DURATION" name="Track duration" shortname="Duration" dimension="TIME" isint="false"/>
        <Feature feature="TRACK_START" name="Track start" shortname="Track start" dimension="TIME" isint="false"/>
        <Feature feature="TRACK_STOP" name="Track stop" shortname="Track stop" dimension="TIME" isint="false"/>
        <Feature feature="TRACK_DISPLACEMENT" name="Track displacement" shortname="Track disp." dimension="LENGTH" isint="false"/>
        <Feature feature="TRACK_X_LOCATION" name="Track mean X" shortname="Track X" dimension="POSITION" isint="false"/>
        <Feature feature="TRACK_Y_LOCATION" name="Track mean Y" shortname="Track Y" dimension="POSITION" isint="false"/>
        <Feature feature="TRACK_Z_LOCATION" name="Track mean Z" shortname="Track Z" dimension="POSITION" isint="false"/>
        <Feature feature="TRACK_MEAN_QUALITY" name="Track mean quality" shortname="Mean Q" dimension="QUALITY" isint="false"/>
        <Feature feature="TRACK_MEAN_SPEED" name="Track mean speed" shortname="Mean sp." dimension="VELOCITY" isint="false"/>
        <Feature feature="TRACK_MAX_SPEED" name="Track max speed" shortname="Max speed" dimension="VELOCITY" isint="false"/>
        <Feature feature="TRACK_MIN_SPEED" name="Track min speed" shortname="Min speed" dimension="VELOCITY" isint="false"/>
        <Feature feature="TRACK_MEDIAN_SPEED" name="Track median speed" shortname="Med. speed" dimension="VELOCITY" isint="false"/>
        <Feature feature="TRACK_STD_SPEED" name="Track std speed" shortname="Std speed" dimension="VELOCITY" isint="false"/>
        <Feature feature="TOTAL_DISTANCE_TRAVELED" name="Total distance traveled" shortname="Total dist." dimension="LENGTH" isint="false"/>
        <Feature feature="MAX_DISTANCE_TRAVELED" name="Max distance traveled" shortname="Max dist." dimension="LENGTH" isint="false"/>
        <Feature feature="CONFINEMENT_RATIO" name="Confinement ratio" shortname="Cfn. ratio" dimension="NONE" isint="false"/>
        <Feature feature="MEAN_STRAIGHT_LINE_SPEED" name="Mean straight line speed" shortname="Mn. v. line" dimension="VELOCITY" isint="false"/>
        <Feature feature="LINEARITY_OF_FORWARD_PROGRESSION" name="Linearity of forward progression" shortname="Fwd. progr." dimension="NONE" isint="false"/>
        <Feature feature="MEAN_DIRECTIONAL_CHANGE_RATE" name="Mean directional change rate" shortname="Mn. γ rate" dimension="ANGLE_RATE" isint="false"/>
      </TrackFeatures>
    </FeatureDeclarations>
    <AllSpots nspots="14">
      <SpotsInFrame frame="0">
        <Spot ID="0" name="ID0" QUALITY="0.8620644383562102" POSITION_X="4.766008827466445" POSITION_Y="3.756051489306026" POSITION_Z="0.0" POSITION_T="0.0" FRAME="0" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.0"></Spot>
        <Spot ID="1" name="ID1" QUALITY="0.820048871696869" POSITION_X="17.747554890167116" POSITION_Y="11.266776081390324" POSITION_Z="0.0" POSITION_T="0.0" FRAME="0" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.0"></Spot>
      </SpotsInFrame>
      <SpotsInFrame frame="1">
        <Spot ID="2" name="ID2" QUALITY="0.8615493080386524" POSITION_X="5.751387565626544" POSITION_Y="3.743603961519013" POSITION_Z="0.0" POSITION_T="2.0" FRAME="1" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9504898675782159"></Spot>
        <Spot ID="3" name="ID3" QUALITY="0.8200971690486779" POSITION_X="16.73213967228171" POSITION_Y="11.248364967301958" POSITION_Z="0.0" POSITION_T="2.0" FRAME="1" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9477591477829876"></Spot>
      </SpotsInFrame>
      <SpotsInFrame frame="2">
        <Spot ID="4" name="ID4" QUALITY="0.8615939086255463" POSITION_X="6.759197160888139" POSITION_Y="3.7466755632279924" POSITION_Z="0.0" POSITION_T="4.0" FRAME="2" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.974981339892552"></Spot>
        <Spot ID="5" name="ID5" QUALITY="0.8201507708733257" POSITION_X="15.725870812930012" POSITION_Y="11.249188400534322" POSITION_Z="0.0" POSITION_T="4.0" FRAME="2" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9738156081167051"></Spot>
      </SpotsInFrame>
      <SpotsInFrame frame="3">
        <Spot ID="6" name="ID6" QUALITY="0.8623819516386192" POSITION_X="7.7475291633769405" POSITION_Y="3.7527890278910414" POSITION_Z="0.0" POSITION_T="6.0" FRAME="3" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9833050608710243"></Spot>
        <Spot ID="7" name="ID7" QUALITY="0.8191644965454193" POSITION_X="14.741468210080061" POSITION_Y="11.26450129375554" POSITION_Z="0.0" POSITION_T="6.0" FRAME="3" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9824431433786024"></Spot>
      </SpotsInFrame>
      <SpotsInFrame frame="4">
        <Spot ID="8" name="ID8" QUALITY="0.8612738689372931" POSITION_X="8.747804075094246" POSITION_Y="3.7573940417569895" POSITION_Z="0.0" POSITION_T="8.0" FRAME="4" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9874701306529744"></Spot>
        <Spot ID="9" name="ID9" QUALITY="0.8188436737358818" POSITION_X="13.741775945701692" POSITION_Y="11.245649319709884" POSITION_Z="0.0" POSITION_T="8.0" FRAME="4" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9868214139911204"></Spot>
      </SpotsInFrame>
      <SpotsInFrame frame="5">
        <Spot ID="10" name="ID10" QUALITY="0.0" POSITION_X="9.74806236713955" POSITION_Y="3.754340914326928" POSITION_Z="0.0" POSITION_T="10.0" FRAME="5" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="1" LIKENESS_TRACKLET_CONFIDENCE="0.9874701306529744"></Spot>
        <Spot ID="11" name="ID11" QUALITY="0.8191480800700529" POSITION_X="12.735334459551511" POSITION_Y="11.254382430166997" POSITION_Z="0.0" POSITION_T="10.0" FRAME="5" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9894526517672908"></Spot>
      </SpotsInFrame>
      <SpotsInFrame frame="6">
        <Spot ID="12" name="ID12" QUALITY="0.8611793272527839" POSITION_X="10.748320659184852" POSITION_Y="3.7512877868968664" POSITION_Z="0.0" POSITION_T="12.0" FRAME="6" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.7490281731167947"></Spot>
        <Spot ID="13" name="ID13" QUALITY="0.8189220365323264" POSITION_X="11.753532396121749" POSITION_Y="11.258191958672143" POSITION_Z="0.0" POSITION_T="12.0" FRAME="6" RADIUS="1.81" VISIBILITY="1" LIKENESS_ADDED="0" LIKENESS_TRACKLET_CONFIDENCE="0.9911950551162619"></Spot>
      </SpotsInFrame>
    </AllSpots>
    <AllTracks>
      <Track name="Track_1" TRACK_INDEX="0" TRACK_ID="1" NUMBER_SPOTS="7" NUMBER_GAPS="0" NUMBER_SPLITS="0" NUMBER_MERGES="0" NUMBER_COMPLEX="0" LONGEST_GAP="0" TRACK_DURATION="12.0" TRACK_START="0.0" TRACK_STOP="12.0" TRACK_DISPLACEMENT="5.982313728381242" TRACK_X_LOCATION="7.7526156883966735" TRACK_Y_LOCATION="3.751734683560694" TRACK_Z_LOCATION="0.0" TRACK_MEAN_QUALITY="0.7385775432641578" TRACK_MEAN_SPEED="0.49853616302562614" TRACK_MAX_SPEED="0.5039071380319983" TRACK_MIN_SPEED="0.49272867751075683" TRACK_MEDIAN_SPEED="0.500131475812234" TRACK_STD_SPEED="0.004225191612987519" TOTAL_DISTANCE_TRAVELED="5.9824339563075135" MAX_DISTANCE_TRAVELED="5.982313728381242" CONFINEMENT_RATIO="0.999979903175338" MEAN_STRAIGHT_LINE_SPEED="0.49852614403177015" LINEARITY_OF_FORWARD_PROGRESSION="0.999979903175338" MEAN_DIRECTIONAL_CHANGE_RATE="0.002805500416206748">
        <Edge SPOT_SOURCE_ID="0" SPOT_TARGET_ID="2" LINK_COST="0.04951013242178415" DIRECTIONAL_CHANGE_RATE="NaN" SPEED="0.49272867751075683" DISPLACEMENT="0.9854573550215137" EDGE_TIME="1.0" EDGE_X_LOCATION="5.2586981965464945" EDGE_Y_LOCATION="3.7498277254125196" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9504898675782159" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="2" SPOT_TARGET_ID="4" LINK_COST="5.27187793111783E-4" DIRECTIONAL_CHANGE_RATE="0.007839672608603559" SPEED="0.5039071380319983" DISPLACEMENT="1.0078142760639965" EDGE_TIME="3.0" EDGE_X_LOCATION="6.255292363257341" EDGE_Y_LOCATION="3.745139762373503" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9994728122068882" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="4" SPOT_TARGET_ID="6" LINK_COST="4.749717203123005E-5" DIRECTIONAL_CHANGE_RATE="0.001568884799634928" SPEED="0.4941754550748427" DISPLACEMENT="0.9883509101496853" EDGE_TIME="5.0" EDGE_X_LOCATION="7.25336316213254" EDGE_Y_LOCATION="3.749732295559517" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999525028279688" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="6" SPOT_TARGET_ID="8" LINK_COST="3.466000117524626E-5" DIRECTIONAL_CHANGE_RATE="7.90922036184845E-4" SPEED="0.5001427559116918" DISPLACEMENT="1.0002855118233835" EDGE_TIME="7.0" EDGE_X_LOCATION="8.247666619235593" EDGE_Y_LOCATION="3.7550915348240155" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999653399988248" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="8" SPOT_TARGET_ID="10" LINK_COST="0.1558801161826967" DIRECTIONAL_CHANGE_RATE="0.0038280226366104067" SPEED="0.500131475812234" DISPLACEMENT="1.000262951624468" EDGE_TIME="9.0" EDGE_X_LOCATION="9.247933221116899" EDGE_Y_LOCATION="3.7558674780419588" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.8441198838173033" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="10" SPOT_TARGET_ID="12" LINK_COST="0.1558801161826967" DIRECTIONAL_CHANGE_RATE="2.7102963549170487E-18" SPEED="0.5001314758122332" DISPLACEMENT="1.0002629516244663" EDGE_TIME="11.0" EDGE_X_LOCATION="10.248191513162201" EDGE_Y_LOCATION="3.752814350611897" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.8441198838173033" LIKENESS_LINK_METHOD="0"/>
      </Track>
      <Track name="Track_2" TRACK_INDEX="1" TRACK_ID="2" NUMBER_SPOTS="7" NUMBER_GAPS="0" NUMBER_SPLITS="0" NUMBER_MERGES="0" NUMBER_COMPLEX="0" LONGEST_GAP="0" TRACK_DURATION="12.0" TRACK_START="0.0" TRACK_STOP="12.0" TRACK_DISPLACEMENT="5.994028640762796" TRACK_X_LOCATION="14.739668055261978" TRACK_Y_LOCATION="11.25529349307588" TRACK_Z_LOCATION="0.0" TRACK_MEAN_QUALITY="0.8194821569289362" TRACK_MEAN_SPEED="0.4995443198777727" TRACK_MAX_SPEED="0.5077910578759829" TRACK_MIN_SPEED="0.49090472707603144" TRACK_MEDIAN_SPEED="0.5031345981303756" TRACK_STD_SPEED="0.006669313127018096" TOTAL_DISTANCE_TRAVELED="5.994531838533272" MAX_DISTANCE_TRAVELED="5.994028640762796" CONFINEMENT_RATIO="0.9999160572027924" MEAN_STRAIGHT_LINE_SPEED="0.499502386730233" LINEARITY_OF_FORWARD_PROGRESSION="0.9999160572027924" MEAN_DIRECTIONAL_CHANGE_RATE="0.010042311564095735">
        <Edge SPOT_SOURCE_ID="1" SPOT_TARGET_ID="3" LINK_COST="0.05224085221701236" DIRECTIONAL_CHANGE_RATE="NaN" SPEED="0.5077910578759829" DISPLACEMENT="1.0155821157519658" EDGE_TIME="1.0" EDGE_X_LOCATION="17.239847281224414" EDGE_Y_LOCATION="11.257570524346141" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9477591477829876" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="3" SPOT_TARGET_ID="5" LINK_COST="1.2793154957746466E-4" DIRECTIONAL_CHANGE_RATE="0.00947396400339857" SPEED="0.5031345981303756" DISPLACEMENT="1.0062691962607513" EDGE_TIME="3.0" EDGE_X_LOCATION="16.22900524260586" EDGE_Y_LOCATION="11.248776683918141" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9998720684504225" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="5" SPOT_TARGET_ID="7" LINK_COST="3.0178609760300734E-4" DIRECTIONAL_CHANGE_RATE="0.007367980554842674" SPEED="0.49226084782271734" DISPLACEMENT="0.9845216956454347" EDGE_TIME="5.0" EDGE_X_LOCATION="15.233669511505036" EDGE_Y_LOCATION="11.256844847144931" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.999698213902397" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="7" SPOT_TARGET_ID="9" LINK_COST="4.3774171325727806E-5" DIRECTIONAL_CHANGE_RATE="0.01720490334423762" SPEED="0.49993500087095566" DISPLACEMENT="0.9998700017419113" EDGE_TIME="7.0" EDGE_X_LOCATION="14.241622077890877" EDGE_Y_LOCATION="11.255075306732712" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.9999562258286743" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="9" SPOT_TARGET_ID="11" LINK_COST="2.2397128027984436E-5" DIRECTIONAL_CHANGE_RATE="0.013766270437706353" SPEED="0.5032396874905734" DISPLACEMENT="1.0064793749811467" EDGE_TIME="9.0" EDGE_X_LOCATION="13.238555202626602" EDGE_Y_LOCATION="11.250015874938441" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.999977602871972" LIKENESS_LINK_METHOD="0"/>
        <Edge SPOT_SOURCE_ID="11" SPOT_TARGET_ID="13" LINK_COST="9.292813888295282E-5" DIRECTIONAL_CHANGE_RATE="0.0023984394802934574" SPEED="0.49090472707603144" DISPLACEMENT="0.9818094541520629" EDGE_TIME="11.0" EDGE_X_LOCATION="12.24443342783663" EDGE_Y_LOCATION="11.25628719441957" EDGE_Z_LOCATION="0.0" LIKENESS_LINK_CONFIDENCE="0.999907071861117" LIKENESS_LINK_METHOD="0"/>
      </Track>
    </AllTracks>
    <FilteredTracks>
      <TrackID TRACK_ID="1"/>
      <TrackID TRACK_ID="2"/>
    </FilteredTracks>
  </Model>
  <Settings>
    <ImageData filename="movie.tif" folder="" width="48" height="32" nslices="1" nframes="7" pixelwidth="0.5" pixelheight="0.5" voxeldepth="1.0" timeinterval="2.0"/>
    <BasicSettings xstart="0" xend="47" ystart="0" yend="31" zstart="0" zend="0" tstart="0" tend="6"/>
    <DetectorSettings DETECTOR_NAME="MANUAL_DETECTOR" RADIUS="1.81"/>
    <InitialSpotFilter feature="QUALITY" value="0.0" isabove="true"/>
    <SpotFilterCollection/>
    <TrackerSettings TRACKER_NAME="LIKENESS_TRACKLET_CONFIDENCE" divisions="false" max-distance="7.5" max-gap="auto" fill-gaps="true" smooth="auto" min-length="auto" tracklet-affinity="0.4" tracklet-threshold="0.5" tracklet-decay="1.2" tracklet-birth="3" tracklet-learning="true" local-association="true" global-association="true" global-interval="1" seed="1"/>
    <TrackFilterCollection/>
    <AnalyzerCollection>
      <SpotAnalyzers>
      </SpotAnalyzers>
      <EdgeAnalyzers>
        <Analyzer key="Directional change"/>
        <Analyzer key="Edge speed"/>
        <Analyzer key="Edge target"/>
        <Analyzer key="Edge location"/>
      </EdgeAnalyzers>
      <TrackAnalyzers>
        <Analyzer key="Branching analyzer"/>
        <Analyzer key="Track duration"/>
        <Analyzer key="Track index"/>
        <Analyzer key="Track location"/>
        <Analyzer key="Track speed"/>
        <Analyzer key="Track quality"/>
        <Analyzer key="Track motility analysis"/>
      </TrackAnalyzers>
    </AnalyzerCollection>
  </Settings>
  <GUIState state="ConfigureViews"/>
  <DisplaySettings/>
</TrackMate>
