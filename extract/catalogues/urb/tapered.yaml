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
    columns: d? D Bi Bo B r r1 no
    facing: C e Y1 Y2 C0 Y0 grease oil mass n?

sections:
  - name: tapered roller
    like: metric tapered
    start: 'Tapered roller bearings, single row$'
    columns: d? D Bi Bo B r r1 n a no iso355:iso_series? C e Y C0 | Y0
    facing: grease oil mass da_max da Da_min Da Db_min Sa Sb ra rb
  - name: tapered roller, flanged
    like: metric tapered
    start: 'Tapered roller bearings with flanged outer ring$'
    construction: flanged
    columns: d? D Bi Bo n r r1 n n a no iso355:iso_series?
    facing: C e Y C0 Y0 grease oil mass da_max da Db_min ra
  - name: tapered roller pairs
    like: metric tapered
    start: 'Tapered roller bearings, single row, paired mounted$'
    construction: matched_pair
    width_is_of_set: true
    columns: d? D Bi Bo B n r r1 no grease oil mass
    # A DB pair has a least shaft shoulder and no greatest housing shoulder; a DF pair has the greatest of each.
    facing:
      - C e Y1 Y2 C0 Y0 da Da_min Sa ra rb
      - C e Y1 Y2 C0 Y0 da_max Da_min Da Sa ra rb
  - name: tapered roller, inch
    like: inch tapered
    start: 'Tapered roller bearings, single row$'
    row_count: 1
    patterns: {special_chamfer: '\*'}
    columns:
      - d? D Bi Bo B r r1 a? no
      - d? D Bi Bo B _:special_chamfer r1 a no
      - d D Bi Bo n r r1 n n a? no@flanged
      - D Bi Bo n r r1 n n a? no@flanged
    variants:
      flanged: {construction: flanged}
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
