<delta v="1" from="oJHr5fFdTm4" from-encoding="UTF-16BE" to="MVuEGW_ZV_Q">
<update xid="4" old="Thé" new="Thé "/>
<insert xid="11" xids="(10-11)" parent="5" pos="2" written="true"><b>vert</b></insert>
<bytes at="0" old="﻿&lt;!DOCTYPE html>&lt;title>Café&lt;/title>&lt;p>Thé" new="&lt;!DOCTYPE html>&lt;title>Café&lt;/title>&lt;p>Thé &lt;b>vert&lt;/b>"/>
</delta>
