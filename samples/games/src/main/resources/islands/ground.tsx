<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="ground" tilewidth="16" tileheight="16" tilecount="84" columns="12">
 <image source="ground.png" width="192" height="112"/>
 <tile id="0" type="shallows1"/>
 <tile id="1" type="sand1">
  <animation>
   <frame tileid="1" duration="420"/>
   <frame tileid="2" duration="420"/>
   <frame tileid="3" duration="420"/>
  </animation>
 </tile>
 <tile id="4" type="grass1"/>
 <tile id="5" type="shallows2"/>
 <tile id="6" type="sand2">
  <animation>
   <frame tileid="6" duration="420"/>
   <frame tileid="7" duration="420"/>
   <frame tileid="8" duration="420"/>
  </animation>
 </tile>
 <tile id="9" type="grass2"/>
 <tile id="10" type="shallows3"/>
 <tile id="11" type="sand3">
  <animation>
   <frame tileid="11" duration="420"/>
   <frame tileid="12" duration="420"/>
   <frame tileid="13" duration="420"/>
  </animation>
 </tile>
 <tile id="14" type="grass3"/>
 <tile id="15" type="shallows4"/>
 <tile id="16" type="sand4">
  <animation>
   <frame tileid="16" duration="420"/>
   <frame tileid="17" duration="420"/>
   <frame tileid="18" duration="420"/>
  </animation>
 </tile>
 <tile id="19" type="grass4"/>
 <tile id="20" type="shallows5"/>
 <tile id="21" type="sand5">
  <animation>
   <frame tileid="21" duration="420"/>
   <frame tileid="22" duration="420"/>
   <frame tileid="23" duration="420"/>
  </animation>
 </tile>
 <tile id="24" type="grass5"/>
 <tile id="25" type="shallows6"/>
 <tile id="26" type="sand6">
  <animation>
   <frame tileid="26" duration="420"/>
   <frame tileid="27" duration="420"/>
   <frame tileid="28" duration="420"/>
  </animation>
 </tile>
 <tile id="29" type="grass6"/>
 <tile id="30" type="shallows7"/>
 <tile id="31" type="sand7">
  <animation>
   <frame tileid="31" duration="420"/>
   <frame tileid="32" duration="420"/>
   <frame tileid="33" duration="420"/>
  </animation>
 </tile>
 <tile id="34" type="grass7"/>
 <tile id="35" type="shallows8"/>
 <tile id="36" type="sand8">
  <animation>
   <frame tileid="36" duration="420"/>
   <frame tileid="37" duration="420"/>
   <frame tileid="38" duration="420"/>
  </animation>
 </tile>
 <tile id="39" type="grass8"/>
 <tile id="40" type="shallows9"/>
 <tile id="41" type="sand9">
  <animation>
   <frame tileid="41" duration="420"/>
   <frame tileid="42" duration="420"/>
   <frame tileid="43" duration="420"/>
  </animation>
 </tile>
 <tile id="44" type="grass9"/>
 <tile id="45" type="shallows10"/>
 <tile id="46" type="sand10">
  <animation>
   <frame tileid="46" duration="420"/>
   <frame tileid="47" duration="420"/>
   <frame tileid="48" duration="420"/>
  </animation>
 </tile>
 <tile id="49" type="grass10"/>
 <tile id="50" type="shallows11"/>
 <tile id="51" type="sand11">
  <animation>
   <frame tileid="51" duration="420"/>
   <frame tileid="52" duration="420"/>
   <frame tileid="53" duration="420"/>
  </animation>
 </tile>
 <tile id="54" type="grass11"/>
 <tile id="55" type="shallows12"/>
 <tile id="56" type="sand12">
  <animation>
   <frame tileid="56" duration="420"/>
   <frame tileid="57" duration="420"/>
   <frame tileid="58" duration="420"/>
  </animation>
 </tile>
 <tile id="59" type="grass12"/>
 <tile id="60" type="shallows13"/>
 <tile id="61" type="sand13">
  <animation>
   <frame tileid="61" duration="420"/>
   <frame tileid="62" duration="420"/>
   <frame tileid="63" duration="420"/>
  </animation>
 </tile>
 <tile id="64" type="grass13"/>
 <tile id="65" type="shallows14"/>
 <tile id="66" type="sand14">
  <animation>
   <frame tileid="66" duration="420"/>
   <frame tileid="67" duration="420"/>
   <frame tileid="68" duration="420"/>
  </animation>
 </tile>
 <tile id="69" type="grass14"/>
 <tile id="70" type="shallows15"/>
 <tile id="71" type="sand15"/>
 <tile id="72" type="grass15"/>
 <tile id="73" type="tree"/>
 <tile id="74" type="pine"/>
 <tile id="75" type="soaked"/>
 <tile id="76" type="stump"/>
 <tile id="77" type="hut"/>
 <tile id="78" type="fire">
  <animation>
   <frame tileid="78" duration="90"/>
   <frame tileid="79" duration="90"/>
   <frame tileid="80" duration="90"/>
   <frame tileid="81" duration="90"/>
  </animation>
 </tile>
</tileset>
