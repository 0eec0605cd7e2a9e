<delta v="1" from="R0ssSkrTK8U" to="ZasdygTBKWg">
<update xid="5" at="187" old="News from the town and the valley" new="News from the town &amp; the valley"/>
<update xid="7" quiet="true" at="235" old="Thu, 13 Mar 2025 08:30:00 GMT" new="Fri, 14 Mar 2025 08:30:00 GMT"/>
<insert xid="55" xids="(51-55)" parent="29" pos="5" at="278">
    <item>
      <title>Footbridge opens again</title>
      <guid>https://news.example/story/109</guid>
    </item></insert>
<delete xid="35" xids="(31-35)" parent="29" pos="8" at="659">
    <item>
      <title>Old oak on the green dated to 1624</title>
      <guid>https://news.example/story/105</guid>
    </item></delete>
</delta>
