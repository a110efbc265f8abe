<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="bay" tilewidth="16" tileheight="16" tilecount="72" columns="12">
 <image source="bay.png" width="192" height="96"/>
 <tile id="27">
  <animation>
   <frame tileid="27" duration="200"/>
   <frame tileid="28" duration="200"/>
   <frame tileid="29" duration="200"/>
   <frame tileid="30" duration="200"/>
   <frame tileid="31" duration="200"/>
   <frame tileid="32" duration="200"/>
   <frame tileid="33" duration="200"/>
   <frame tileid="34" duration="200"/>
  </animation>
 </tile>
 <tile id="35">
  <animation>
   <frame tileid="35" duration="200"/>
   <frame tileid="36" duration="200"/>
   <frame tileid="37" duration="200"/>
   <frame tileid="38" duration="200"/>
   <frame tileid="39" duration="200"/>
   <frame tileid="40" duration="200"/>
   <frame tileid="41" duration="200"/>
   <frame tileid="42" duration="200"/>
  </animation>
 </tile>
 <tile id="43">
  <animation>
   <frame tileid="43" duration="200"/>
   <frame tileid="44" duration="200"/>
   <frame tileid="45" duration="200"/>
   <frame tileid="46" duration="200"/>
   <frame tileid="47" duration="200"/>
   <frame tileid="48" duration="200"/>
   <frame tileid="49" duration="200"/>
   <frame tileid="50" duration="200"/>
  </animation>
 </tile>
 <tile id="51">
  <animation>
   <frame tileid="51" duration="200"/>
   <frame tileid="52" duration="200"/>
   <frame tileid="53" duration="200"/>
   <frame tileid="54" duration="200"/>
   <frame tileid="55" duration="200"/>
   <frame tileid="56" duration="200"/>
   <frame tileid="57" duration="200"/>
   <frame tileid="58" duration="200"/>
  </animation>
 </tile>
</tileset>
