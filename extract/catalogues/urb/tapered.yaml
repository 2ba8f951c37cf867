# Tapered roller bearings. T is the width that counts, except where it is measured to a flange.
defaults:
  bearing_type: tapered_roller

layouts:
  metric tapered:
    row_count: 1
    designation: 'T?3\d{4}[A-Z\d]*(?:,5)?'
    patterns: {iso_series: '\d[A-Z]{2}'}
  inch tapered:
    construction: inch
    designation: '[A-Z]*\d+[A-Z]?/[A-Z]*\d+[A-Z]*(?:cl\.[\dB])?'
    bore_code: []
  double row tapered:
    row_count: 2
    # 160 | 240 | 48 | 94 | 115 | 3 | 1 | 35032
    columns: d? D Bi Bo B r r1 no
    # 180 | 0,49 | 1,4 | 2,1 | 295 | 1,4 | 2400 | 3000 | 2,05 | 3
    facing: C e Y1 Y2 C0 Y0 grease oil mass n?

sections:
  - name: tapered roller
    like: metric tapered
    start: 'Tapered roller bearings, single row$'
    # 15 | 42 | 13 | 11 | 14,25 | 1 | 1 | 0,3 | 9 | 30302A | 2FB | 21,5 | 0,28 | 2,1 | 19,8 | 1,1
    columns: d? D Bi Bo B r r1 n a no iso355:iso_series? C e Y C0 | Y0
    # 9000 | 13000 | 0,090 | 22 | 21 | 36 | 36 | 38 | 2 | 3 | 1 | 1
    facing: grease oil mass da_max da Da_min Da Db_min Sa Sb ra rb
  - name: tapered roller, flanged
    like: metric tapered
    start: 'Tapered roller bearings with flanged outer ring$'
    construction: flanged
    # 20 | 47 | 14 | 12 | 6,25 | 1 | 1 | 51 | 3 | 11 | 30204AR | 2DB
    columns: d? D Bi Bo n r r1 n n a no iso355:iso_series?
    # 26 | 0,35 | 1,7 | 29 | 0,9 | 8000 | 11000 | 0,127 | 27 | 26 | 43 | 1
    facing: C e Y C0 Y0 grease oil mass da_max da Db_min ra
  - name: tapered roller pairs
    like: metric tapered
    start: 'Tapered roller bearings, single row, paired mounted$'
    construction: matched_pair
    width_is_of_set: true
    # 45 | 85 | 21 | 19 | 57,5 | 46 | 1,5 | 0,6 | 32209AP2F2DBT57,5 | 3600 | 4800 | 1,28
    columns: d? D Bi Bo B n r r1 no grease oil mass
    # A DB pair has a least shaft shoulder and no greatest housing shoulder; a DF pair has the greatest of each.
    facing:
      # 125 | 0,4 | 1,7 | 2,5 | 185 | 1,6 | 52 | 80 | 5,5 | 1,5 | 0,6
      - C e Y1 Y2 C0 Y0 da Da_min Sa ra rb
      # 660 | 0,43 | 1,6 | 2,3 | 1160 | 1,6 | 126 | 170 | 188 | 6 | 2,5 | 1
      - C e Y1 Y2 C0 Y0 da_max Da_min Da Sa ra rb
  - name: tapered roller, inch
    like: inch tapered
    start: 'Tapered roller bearings, single row$'
    row_count: 1
    patterns: {special_chamfer: '\*'}
    columns:
      # 11,112 | 34,988 | 10,988 | 8,73 | 10,998 | 1,3 | 1,3 | 9 | A4044/A4138
      - d? D Bi Bo B r r1 a? no
      # 31,75 | 59,131 | 16,764 | 11,811 | 15,875 | * | 1,3 | 13 | LM67048/LM67010
      - d? D Bi Bo B _:special_chamfer r1 a no
      # 50 | 90 | 22,225 | 15,875 | 8,887 | 2 | 0,8 | 94,661 | 4,762 | 16 | 365/362Bcl.3
      - d D Bi Bo n r r1 n n a? no@flanged
      # 97,63 | 24,608 | 19,446 | 9,124 | 3,5 | 0,8 | 101,549 | 3,962 | 21 | 28678/28622B
      - D Bi Bo n r r1 n n a? no@flanged
    variants:
      flanged: {construction: flanged}
    # 12,0 | 0,45 | 1,3 | 11,85 | 0,7 | 11000 | 15000 | 0,055
    facing: C e Y C0 Y0 grease oil mass
    skip:
      '^174,625 .* M224749/M224710$': the row is printed twice, but only once on the facing page
      # It belongs eleven rows higher. Without it, the masses realign the rows between.
      '^107,95 .* 33885/33822$': the row is out of order, and its sizes are not those of its number
  - name: tapered roller, double row
    like: double row tapered
    start: 'Tapered roller bearings, double row$'
    construction: double_cup
    designation: '35\d{3}'
  - name: tapered roller, double row, inch
    like: double row tapered
    start: '^Inch dimensions$'
    end: '(?i)^#* ?spherical roller bearings'
    construction: [double_cup, inch]
    designation: '[A-Z]*\d+X?/[A-Z]*\d+[A-Z]*(?:cl\.\d)?'
    bore_code: []
