<?xml version="1.0" encoding="UTF-8"?>
<catalogue>
  <generated>2026-02-10 06:00</generated>
  <section name="new">
    <product sku="c10">
      <name>Field camera</name>
      <price>$1,299.00</price>
      <note>Takes every lens of the range.</note>
    </product>
  </section>
  <section name="sale">
    <product sku="t20">
      <name>Walnut tripod</name>
      <price>$165.00</price>
      <note>Folds to half a metre.</note>
    </product>
    <product sku="b30">
      <name>Canvas bag</name>
      <price>$45.00</price>
      <note>Waxed against the rain.</note>
    </product>
  </section>
</catalogue>
