<delta v="1" from="76m-0m3arek" to="WNP55HrrkU0">
<bytes at="55" old='"Heartwood Cameras"' new="'Heartwood Cameras'"/>
</delta>
