maker: FV
publications:
  - name: FV Rolling Mill Bearings

layouts:
  # References stand in the wrong column on many pages, so the pattern tells the brand.
  with references:
    patterns:
      ref: 'SL04 \d+PP|(?=[A-Z\d/.-]*[A-Z])(?=\S*\d{3})[A-Z\d][A-Za-z\d/.+-]+|\d{5,}\S*|\d+[A-Z]+\d+\S*'
      dash: '-'
      QJ: 'QJ\d\S+'
      QJF: 'QJF\d\S+'
      old_QJ: '\d*176[\d/]{3,}\S*'
      old_QJF: '\d*116[\d/]{3,}\S*'
      old: '\d[\d/]{2,}[A-Z\d/.-]*'
    brands:
      - {name: Koyo, pattern: '(?:45T|2TR)\d.*'}
      - {name: NSK, pattern: '\d+TF[XV]\d.*|RS-\d.*'}
      - {name: INA, pattern: 'SL04 .*'}
      - {name: IKO, pattern: 'NAS\d.*'}
      - {name: Timken, pattern: 'J?(?:EE|H|HH|HM|L|LL|LM|M)\d{5,6}.*|\d{4,6}[TD][DWGA]*[-/][A-Z]*\d.*'}
      - {name: SKF, pattern: '(?:B[CTSFN]|NNU).*|[36]\d{5}(?!\d).*'}
      - {name: FAG, pattern: '[58]\d{5}(?!\d).*'}
