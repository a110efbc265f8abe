<?xml version="1.0" encoding="UTF-8"?>
<tileset name="ground" class="Terrain" tilewidth="16" tileheight="16" tilecount="99" columns="9">
 <tileoffset x="2" y="-3"/>
 <image source="../sheet.png" width="999" height="999"/>
 <tile id="2" type="Crate">
  <properties>
   <property name="weight" type="int" value="1"/>
   <property name="wood" value="Pine"/>
  </properties>
  <objectgroup><object id="1" type="Top" x="0" y="8" width="16" height="8"/></objectgroup>
 </tile>
 <tile id="0">
  <properties><property name="animationStrategy" value="PingPong"/></properties>
  <animation><frame tileid="5" duration="100"/><frame tileid="2" duration="400"/></animation>
 </tile>
</tileset>
