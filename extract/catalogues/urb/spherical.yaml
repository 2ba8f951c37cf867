# Spherical roller bearings. The sleeve tables repeat the tapered-bore bearings, often with other figures.
defaults:
  bearing_type: spherical_roller
  row_count: 2
  designation: '2\d\d(?:\d\d|/\d{3,4})(?: ?[A-Z][A-Z\d.]*(?: MB)?)?'

layouts:
  spherical on sleeves:
    precedence: -2
    patterns: {sleeve: '(?:O?H|AHX?) ?\d+(?:/\d+)?(?: H)?', thread: '(?:M|Tr) \d+[xX][\d,]+'}
    # 20 | 25 | 52 | 18 | 1 | 22205 CK | H 305 | 43 | 46 | 7500 | 10000
    columns: n? d D B r no _:sleeve C C0 grease oil

sections:
  - name: spherical roller
    start: 'Spherical Roller Bearings SR 3918$'
    align: series
    columns:
      # 35 | 80 | 21 | 1,5 | 66 | 0,28 | 2,4 | 3,6 | 65
      - d? D B r C e Y1 Y2 C0
      # 170 | 260 | 67 | 2,1 | 750 | 0,23 | 2,9 | 4,4
      - d D B r C e Y1 Y2
      - D B r C C0
    facing:
      # 35 | 2,4 | 5000 | 6400 | 21307MBKW33 | 0,56
      - d? Y0 grease oil no | mass
      # 2400 | 3200 | 22323MBKW33 | 3,71
      - grease oil no mass
  - name: spherical roller, large
    start: ' Speed limit Designation$'  # the headings do not change
    # 190 | 260 | 52 | 2 | 465 | 900 | 1100 | 1500 | 23938 M
    columns: d? D B r C C0 grease oil no
    # 190 | 0,18 | 3,7 | 5,5 | 3,6 | 8,46
    facing: d? e Y1 Y2 Y0 mass
  - name: spherical roller on adapter sleeves
    like: spherical on sleeves
    start: 'Spherical Roller Bearings with Adapter Sleeve$'
    # 20 | 9 | 29 | 38 | 0,35 | 1,9 | 2,9 | 1,8 | 0,18 | 0,071
    facing: n*3-4 e Y1 Y2 Y0 mass n
  - name: spherical roller on withdrawal sleeves
    like: spherical on sleeves
    start: 'Spherical Roller Bearings with Withdrawal Sleeve$'
    precedence: -3
    # 35 | 29 | 32 | 6 | M 45x1,5 | 0,28 | 2,4 | 3,6 | 2,3 | 0,58 | 0,09
    # 440 | 466 | 40 | Tr 650x6 | 0,37 | 1,8 | 2,7 | 1,8 | 138-0 | 130
    facing: [n*3-4 _:thread e Y1 Y2 Y0 mass | n, n*3-4 _:thread e Y1 Y2 Y0 _ n]
  - name: spherical roller on H sleeves
    like: spherical on sleeves
    start: 'Spherical Roller Bearings with withdrawal sleeve$'
    precedence: -1  # of the three, its figures agree best with the product table
    # 35 | 40 | 80 | 23 | 1,1 | 58 | 36 | 10 | 22208CK | H308
    columns: n? d D B r n n n no _:sleeve
    # 88 | 0,31 | 2,2 | 3,2 | 98 | 2,1 | 4800 | 6300 | 0,699
    facing: C e Y1 Y2 C0 Y0 grease oil n  # the mass includes the sleeve
  - name: special spherical roller
    start: 'Spherical Roller Bearings Non-standardized$'
    designation: '2\d{4}[A-Z][A-Z\d/]*'
    bore_code: []
    columns:
      # 130 | 220 | 73 | 2 | 500 | 0,31 | 2,2 | 3,3 | 995 | 2,2 | 1100 | 1400 | 25326C | 11,4
      - d? D B r C e Y1 Y2 C0 Y0 grease oil no mass
      # 100 | 162 | 62 | 3 | 312 | 479 | 1400 | 1700 | 25120MB | 5,44
      - d? D B r C C0 grease oil no mass
  - name: special spherical roller, no speeds
    start: 'Spherical Roller Bearings Non-standardized$'
    tables: 1
    designation: '(?:A?2\d{4}[A-Z][A-Z\d]*)'
    patterns: {widths_unsure: 'SB\d+-[\d/]+(?:VSB)?|ZMC\d+'}
    bore_code: []
    columns:
      # 44,998 | 85 | 40,08 | 52 | 2 | 2 | 6 | 129 | 170 | A22177M | 0,99
      - d D B ... C C0 no mass
      # 61,93 | 120 | 31 | 2 | 22,3 | 158 | 195 | SB10002-7/16 | 2,953
      - d D ... C C0 no:widths_unsure mass  # B and B1 change places at will
