<delta v="1" from="XqR98sqDItI" to="76m-0m3arek">
<delete xid="23" xids="(19-23)" parent="24" pos="2" at="606">
    <product sku="C-07">
      <name>Cedar shoulder bag</name>
      <price>54.00</price>
    </product></delete>
<move xid="7" from="13:1" to="24:2"/>
<update xid="3" at="162,497" old="769.00" new="649.00"/>
<shift at="271,83" length="335"/>
</delta>
