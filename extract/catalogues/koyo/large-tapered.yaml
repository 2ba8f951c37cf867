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
    columns: d? d_in:inch? D D_in:inch? B B_in:inch? Bi _:inch? r r1 C C0 Cu
      no _:design? da_max Da Da_min Sa ra rb e:factor Y1 Y2 Y0 | mass
  large double cup:
    like: large tapered
    row_count: 2
    construction: double_cup
    columns:
      - d? d_in:inch? D D_in:inch? B B_in:inch? Bo _:inch? r r1 C C0 Cu no _:design?
        da Da_min Sa ra rb e:factor Y1 Y2 | Y0 mass
      - d? d_in:inch? D D_in:inch? B B_in:inch? Bo _:inch? r r1 C C0 Cu _:design no
        da Da_min Sa ra rb e:factor Y1 Y2 Y0 mass

sections:
  - name: 'large: tapered'
    publication: BS008EN Large Size Ball & Roller Bearings
    like: large tapered
    start: ['^\[Applicable tolerance for tapered roller bearings\]$', '^Single-row tapered roller bearings$']
    row_count: 1
    columns: d? d_in:inch? D D_in:inch? B B_in:inch? Bi _:inch? Bo _:inch? r r1
      no _:design? C C0 Cu a da da_max Da Da_min Db_min Sa Sb ra rb e:factor Y Y0 | mass
  - {name: 'large: tapered, TDI', like: large double cone, start: '^TDI type$'}
  - name: 'large: tapered, TDIS'
    like: large double cone
    start: '^TDIS type$'
    second_rating_kind: axial
    rewrite: {'\tSP(?=\t)': '\t-'}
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
      - d? d_in:inch? D D_in:inch? B B_in:inch? Bi _:inch? r r1 C C0 Cu no _:design?
        da_max Da Da_min Sa ra rb e:factor Y1 Y2 | Y0 mass
      - d? d_in:inch D D_in:inch B B_in:inch _:inch Bi r r1 C C0 Cu no _:design
        da_max Da Da_min Sa ra rb e:factor Y1 Y2 Y0 mass
      - d d_in:inch D D_in:inch B B_in:inch Bi _:inch r r1 C C0 Cu no@one no@two e:factor Y1 Y2 Y0 mass@one mass@two
  - name: 'large: tapered, four rows, 45D'
    like: large tapered
    start: '^45D type$'
    row_count: 4
    columns: d? D B Bi n n r r1 C C0 Cu no _:design da_max Da Da_min Sa ra rb e:factor Y1 Y2 Y0 mass
  - name: 'large: tapered, four rows, sealed'
    like: large tapered
    start: '^Sealed type four-row tapered roller bearings$'
    row_count: 4
    closure: contact_seal
    closed_sides: 2
    columns: d? d_in:inch? D D_in:inch? B B_in:inch? Bi _:inch? r r1 C C0 Cu no _:design e:factor Y1 Y2 mass
