<delta v="1" from="gg4x9ye1uiI" to="D1F9icTTUVU">
<delete xid="30" xids="(26-30)" parent="13" pos="1" at="83">
    <product sku="R-02">
      <name>Rowan pocket flash II</name>
      <price>129.00</price>
    </product></delete>
<move xid="7" from="24:2" to="13:1"/>
<update xid="3" at="395,162" old="699.00" new="789.00"/>
<update xid="5" at="444" old="A quiet shutter and a large, bright finder, in a brass body." new="A quiet shutter and a bright finder, in a brass body."/>
<move xid="12" from="24:3" to="13:2"/>
<update xid="10" at="581" old="219.00" new="249.00"/>
<update xid="16" at="288,465" old="69.00" new="89.00"/>
<insert xid="23" xids="(19-23)" parent="24" pos="2" at="493">
    <product sku="C-07">
      <name>Red cedar shoulder bag</name>
      <price>54.00</price>
    </product></insert>
<bytes at="55,55" old="'Heartwood Cameras'" new='"Heartwood Cameras"'/>
<shift at="192,369" length="96"/>
<shift at="289,466" length="27"/>
</delta>
