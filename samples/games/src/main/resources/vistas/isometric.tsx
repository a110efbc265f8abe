<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="isometric" tilewidth="32" tileheight="56" tilecount="24" columns="12">
 <image source="isometric.png" width="384" height="112"/>
 <tileoffset x="0" y="6"/>
 <tile id="0">
  <animation>
   <frame tileid="0" duration="350"/>
   <frame tileid="1" duration="350"/>
   <frame tileid="2" duration="350"/>
   <frame tileid="3" duration="350"/>
  </animation>
 </tile>
</tileset>
