<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="bay" tilewidth="16" tileheight="16" tilecount="60" columns="12">
 <image source="bay.png" width="192" height="80"/>
 <tile id="18">
  <animation>
   <frame tileid="18" duration="200"/>
   <frame tileid="19" duration="200"/>
   <frame tileid="20" duration="200"/>
   <frame tileid="21" duration="200"/>
   <frame tileid="22" duration="200"/>
   <frame tileid="23" duration="200"/>
   <frame tileid="24" duration="200"/>
   <frame tileid="25" duration="200"/>
  </animation>
 </tile>
 <tile id="26">
  <animation>
   <frame tileid="26" duration="200"/>
   <frame tileid="27" duration="200"/>
   <frame tileid="28" duration="200"/>
   <frame tileid="29" duration="200"/>
   <frame tileid="30" duration="200"/>
   <frame tileid="31" duration="200"/>
   <frame tileid="32" duration="200"/>
   <frame tileid="33" duration="200"/>
  </animation>
 </tile>
 <tile id="34">
  <animation>
   <frame tileid="34" duration="200"/>
   <frame tileid="35" duration="200"/>
   <frame tileid="36" duration="200"/>
   <frame tileid="37" duration="200"/>
   <frame tileid="38" duration="200"/>
   <frame tileid="39" duration="200"/>
   <frame tileid="40" duration="200"/>
   <frame tileid="41" duration="200"/>
  </animation>
 </tile>
 <tile id="42">
  <animation>
   <frame tileid="42" duration="200"/>
   <frame tileid="43" duration="200"/>
   <frame tileid="44" duration="200"/>
   <frame tileid="45" duration="200"/>
   <frame tileid="46" duration="200"/>
   <frame tileid="47" duration="200"/>
   <frame tileid="48" duration="200"/>
   <frame tileid="49" duration="200"/>
  </animation>
 </tile>
</tileset>
