<?xml version="1.0" encoding="utf-8"?>
<!-- Made-up figures, in the shape of a BVBG.086 price report. -->
<Document>
  <PricRpt>
    <TradDt><Dt>2024-06-04</Dt></TradDt>
    <SctyId><TckrSymb>DI1F26</TckrSymb></SctyId>
    <FinInstrmAttrbts>
      <AdjstdQt Ccy="BRL">84934.52</AdjstdQt>
      <AdjstdQtTax Ccy="BRL">10.835</AdjstdQtTax>
      <PrvsAdjstdQt Ccy="BRL">84988.09</PrvsAdjstdQt>
      <AdjstdValCtrct Ccy="BRL">-53.57</AdjstdValCtrct>
    </FinInstrmAttrbts>
  </PricRpt>
  <PricRpt>
    <TradDt><Dt>2024-06-04</Dt></TradDt>
    <SctyId><TckrSymb>BGIV24</TckrSymb></SctyId>
    <FinInstrmAttrbts>
      <AdjstdQt Ccy="BRL">239.85</AdjstdQt>
      <PrvsAdjstdQt Ccy="BRL">238.40</PrvsAdjstdQt>
      <AdjstdValCtrct Ccy="BRL">478.5</AdjstdValCtrct>
    </FinInstrmAttrbts>
  </PricRpt>
</Document>
