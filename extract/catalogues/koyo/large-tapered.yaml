# BS008EN, tapered roller bearings. A size is followed by its inch figure, by a dash, or by neither, page by page.
# Rating bases: the ratio is the median of C over the other makers' C at equal size and static rating.
# One row 1.27 over 71 bearings, TDO 1.27 over 16, TDIS 1.25 over 12, four rows 1.25 over 92, sealed 1.22 over 18.
# TDI gives 1.15 over 19, but repeats the general catalogue and shares its ratings with TDO bearings of the same series.
defaults: {notation: space_thousands, precedence: 21}

layouts:
  large tapered:
    like: large
    bearing_type: tapered_roller
    stacked: true
    skip: {'1/25\.4': a line of column heads}
    rewrite: {'(?:^|\t)-(?=\t|$)': '', '\tSP(?=\t)': '\t-', '/ ': /}  # SP is a special chamfer
    patterns: {inch: '\d+\.\d{4}', design: '\d(?:-P)?\*?', factor: '\d(?:\.\d\d?)?'}
    bore_code:
      - '(?:4[567]|3[0-37])\d/(?P<mm>\d+)'
      - '46T3\d\d(?P<code>\d\d)D?JR'
      - '(?:4[567]|3[0-37])\d(?P<code>\d\d)[A-Z]*(?:-\d)?$'
    by_designation: {'^(?![34]\d\d/|\d+T)[A-Z]*\d+[A-Z]*/': {construction: inch}}
  large double cone:
    like: large tapered
    row_count: 2
    construction: double_cone
    # 127.000 | 5.0000 | 182.563 | 7.1875 | 76.200 | 3.0000 | 76.200 | 3.0000 | 3.2 | 1.6 | 487 | 858 | 120 |
    #   48290D/48220 | 1 | 141 | 171 | 167 | 3.8 | 3.2 | 1.6 | 0.31 | 2.21 | 3.29 | 2.16 | 6.57
    columns: d? d_in:inch? D D_in:inch? B B_in:inch? Bi _:inch? r r1 C C0 Cu
      no _:design? da_max Da Da_min Sa ra rb e:factor Y1 Y2 Y0 | mass
  large double cup:
    like: large tapered
    row_count: 2
    construction: double_cup
    columns:
      # 100.000 | 3.9370 | 304.800 | 12.0000 | 184.160 | 7.2504 | 127.000 | 5.0000 | SP | SP | 1 490 | 1 630 | 187 |
      #   46T203018 | 1 | 117 | 285 | 28 | 4 | 2 | 0.80 | 0.85 | 1.26 | 0.83 | 70.0
      - d? d_in:inch? D D_in:inch? B B_in:inch? Bo _:inch? r r1 C C0 Cu no _:design?
        da Da_min Sa ra rb e:factor Y1 Y2 | Y0 mass
      # 285.750 | 11.2500 | 358.775 | 14.1250 | 76.200 | 3.0000 | 53.975 | 2.1250 | 3.6 | 1.6 | 516 | 1 070 | 122 | 1 |
      #   545112/545142D | 299 | 345 | 11.1 | 3.6 | 1.6 | 0.49 | 1.38 | 2.06 | 1.35 | 15.5
      - d? d_in:inch? D D_in:inch? B B_in:inch? Bo _:inch? r r1 C C0 Cu _:design no
        da Da_min Sa ra rb e:factor Y1 Y2 Y0 mass

sections:
  - name: 'large: tapered'
    publication: BS008EN Large Size Ball & Roller Bearings
    like: large tapered
    start: ['^\[Applicable tolerance for tapered roller bearings\]$', '^Single-row tapered roller bearings$']
    row_count: 1
    # 100.000 | 3.9370 | 155.000 | 6.1024 | 36.000 | 1.4173 | 35.000 | 1.3780 | 28.000 | 1.1024 | 3.0 | 2.5 |
    #   JM720249/JM720210 | 1 | 256 | 328 | 47.7 | 35.6 | 110 | 110 | 146 | 139 | 148 | 5.9 | 8 | 3.0 | 2.5 | 0.47 |
    #   1.27 | 0.70 | 2.40
    columns: d? d_in:inch? D D_in:inch? B B_in:inch? Bi _:inch? Bo _:inch? r r1
      no _:design? C C0 Cu a da da_max Da Da_min Db_min Sa Sb ra rb e:factor Y Y0 | mass
  - {name: 'large: tapered, TDI', like: large double cone, start: '^TDI type$'}
  - name: 'large: tapered, TDIS'
    like: large double cone
    start: '^TDIS type$'
    second_rating_kind: axial
    rewrite: {'\tSP(?=\t)': '\t-'}
    # 340 | 550 | 135 | 135 | 5 | 2 | 2 140 | 3 520 | 1 490 | 3 750 | 346 | 367 | 45T685514 | 2 | 0.7 | 0.97 | 1.44 |
    #   0.94 | B+C | 36 | 26 | 45 | 1x2 | 9 | 390 | 483 | 463 | 7 | 4 | 2 | 123
    columns: d? D B Bi r r1 C C0 C2 C02 Cu n no _:design e:factor Y1 Y2 Y0 _*4-7
      da_max Da Da_min Sa ra rb mass
  - {name: 'large: tapered, TDIT', like: large double cone, start: '^TDIT type$', bore_form: tapered}
  - {name: 'large: tapered, TDO', like: large double cup, start: '^TDO, TDOS type$'}
  - {name: 'large: tapered, TNA', like: large double cup, start: '^TNA type$'}
  - name: 'large: tapered, four rows'
    like: large tapered
    start: '^TQO type$'
    row_count: 4
    rewrite:
      '(?:^|\t)-(?=\t|$)': ''
      '\tSP(?=\t)': '\t-'
      '/ ': /
      # Two rows are set as one, so that each cell holds both figures. They differ in number, abutments and mass.
      '\t([^\t]+) \1(?=(?:\t.*)?\t\d{3} \d{3}$)': '\t\1'
      '\t(\S+) (\S+)\t\d-P \d-P\t.*((?:\t\d\.\d\d){4})\t(\d{3}) (\d{3})$': '\t\1\t\2\3\t\4\t\5'
    columns:
      # 136.525 | 5.3750 | 190.500 | 7.5000 | 161.925 | 6.3750 | 161.925 | 6.3750 | 3.2 | 1.6 | 1 010 | 1 890 | 258 |
      #   47T271916 | 2 | 150 | 179 | 174 | 4.8 | 3.2 | 1.6 | 0.32 | 2.10 | 3.13 | 2.06 | 14.3
      - d? d_in:inch? D D_in:inch? B B_in:inch? Bi _:inch? r r1 C C0 Cu no _:design?
        da_max Da Da_min Sa ra rb e:factor Y1 Y2 | Y0 mass
      # 120.650 | 4.7500 161.925 | 6.3750 106.365 | 4.1876 4.1876 106.365 | 1.6 | 1.6 | 404 | 771 | 105 |
      #   L624549D/514/514D | 1 | 130 | 153 | 147 | 5.1 | 1.6 | 1.6 | 0.43 | 1.56 | 2.32 | 1.52 | 6.24
      - d? d_in:inch D D_in:inch B B_in:inch _:inch Bi r r1 C C0 Cu no _:design
        da_max Da Da_min Sa ra rb e:factor Y1 Y2 Y0 mass
      # 660.400 | 26.0000 26.0000 | 812.800 812.800 | 32.0000 32.0000 | 365.125 365.125 | 14.3750 14.3750 |
      #   365.125 365.125 | 14.3750 14.3750 | 6.4 6.4 | 3.2 3.2 | 8 600 8 600 | 21 100 21 100 | 1 750 1 750 |
      #   4TR660C L281149D/110/110D | 2-P 1-P | 691 691 | 789 789 | 775 775 | 8 8 | 6.4 6.4 | 3.2 3.2 | 0.33 0.33 |
      #   2.03 2.03 | 3.02 3.02 | 1.98 1.98 | 402 405
      - d d_in:inch D D_in:inch B B_in:inch Bi _:inch r r1 C C0 Cu no@one no@two e:factor Y1 Y2 Y0 mass@one mass@two
  - name: 'large: tapered, four rows, 45D'
    like: large tapered
    start: '^45D type$'
    row_count: 4
    # 346.075 | 488.950 | 417.000 | 417.000 | 242.375 | 67.750 | 3.2 | 3.2 | 5 790 | 11 600 | 1 110 | 45D694942 | 2 |
    #   378 | 478 | 449 | 8 | 3.2 | 3.2 | 0.33 | 2.02 | 3 | 1.97 | 240
    columns: d? D B Bi n n r r1 C C0 Cu no _:design da_max Da Da_min Sa ra rb e:factor Y1 Y2 Y0 mass
  - name: 'large: tapered, four rows, sealed'
    like: large tapered
    start: '^Sealed type four-row tapered roller bearings$'
    row_count: 4
    closure: contact_seal
    closed_sides: 2
    # 241.478 | 9.5070 | 349.148 | 13.7460 | 228.600 | 9.0000 | 228.600 | 9.0000 | 3.2 | SP | 2 510 | 4 110 | 450 |
    #   47TS483523A | 2 | 0.35 | 1.91 | 2.84 | 67.5
    columns: d? d_in:inch? D D_in:inch? B B_in:inch? Bi _:inch? r r1 C C0 Cu no _:design e:factor Y1 Y2 mass
