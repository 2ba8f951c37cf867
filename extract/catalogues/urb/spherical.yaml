# Spherical roller bearings. The sleeve tables repeat the tapered-bore bearings, often with other figures.
defaults:
  bearing_type: spherical_roller
  row_count: 2
  designation: '2\d\d(?:\d\d|/\d{3,4})(?: ?[A-Z][A-Z\d.]*(?: MB)?)?'

layouts:
  spherical on sleeves:
    precedence: -2
    patterns: {sleeve: '(?:O?H|AHX?) ?\d+(?:/\d+)?(?: H)?', thread: '(?:M|Tr) \d+[xX][\d,]+'}
    columns: n? d D B r no _:sleeve C C0 grease oil

sections:
  - name: spherical roller
    start: 'Spherical Roller Bearings SR 3918$'
    align: series
    columns:
      - d? D B r C e Y1 Y2 C0
      - d D B r C e Y1 Y2
      - D B r C C0
    facing:
      - d? Y0 grease oil no | mass
      - grease oil no mass
  - name: spherical roller, large
    start: ' Speed limit Designation$'  # the headings do not change
    columns: d? D B r C C0 grease oil no
    facing: d? e Y1 Y2 Y0 mass
  - name: spherical roller on adapter sleeves
    like: spherical on sleeves
    start: 'Spherical Roller Bearings with Adapter Sleeve$'
    facing: n*3-4 e Y1 Y2 Y0 mass n
  - name: spherical roller on withdrawal sleeves
    like: spherical on sleeves
    start: 'Spherical Roller Bearings with Withdrawal Sleeve$'
    precedence: -3
    facing: [n*3-4 _:thread e Y1 Y2 Y0 mass | n, n*3-4 _:thread e Y1 Y2 Y0 _ n]
  - name: spherical roller on H sleeves
    like: spherical on sleeves
    start: 'Spherical Roller Bearings with withdrawal sleeve$'
    precedence: -1  # of the three, its figures agree best with the product table
    columns: n? d D B r n n n no _:sleeve
    facing: C e Y1 Y2 C0 Y0 grease oil n  # the mass includes the sleeve
  - name: special spherical roller
    start: 'Spherical Roller Bearings Non-standardized$'
    designation: '2\d{4}[A-Z][A-Z\d/]*'
    bore_code: []
    columns:
      - d? D B r C e Y1 Y2 C0 Y0 grease oil no mass
      - d? D B r C C0 grease oil no mass
  - name: special spherical roller, no speeds
    start: 'Spherical Roller Bearings Non-standardized$'
    tables: 1
    designation: '(?:A?2\d{4}[A-Z][A-Z\d]*)'
    patterns: {widths_unsure: 'SB\d+-[\d/]+(?:VSB)?|ZMC\d+'}
    bore_code: []
    columns:
      - d D B ... C C0 no mass
      - d D ... C C0 no:widths_unsure mass  # B and B1 change places at will
