<?xml version="1.0" encoding="utf-8"?>
<!-- Made-up figures, in the shape of a BVBG.086 price report. -->
<Document>
  <PricRpt>
    <TradDt><Dt>2024-06-03</Dt></TradDt>
    <SctyId><TckrSymb>DI1F26</TckrSymb></SctyId>
    <FinInstrmAttrbts>
      <AdjstdQt Ccy="BRL">84954.74</AdjstdQt>
      <AdjstdQtTax Ccy="BRL">10.790</AdjstdQtTax>
    </FinInstrmAttrbts>
  </PricRpt>
</Document>
