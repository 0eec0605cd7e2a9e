<?xml version="1.0" encoding="UTF-8"?>
<catalogue>
  <generated>2026-04-05 06:00</generated>
  <section name="new">
    <product sku="l40">
      <name>Portrait lens</name>
      <price>$389.00</price>
      <note>Comes with a hood.</note>
    </product>
  </section>
  <section name="sale">
    <product sku="c10">
      <name>Field camera</name>
      <price>$1,199.00</price>
      <note>Takes every lens of the range. Free delivery this spring.</note>
    </product>
    <product sku="t20">
      <name>Walnut tripod</name>
      <price>$165.00</price>
      <note>Folds to half a metre.</note>
    </product>
  </section>
</catalogue>
