# Cylindrical and needle roller bearings.
defaults:
  bearing_type: cylindrical_roller

layouts:
  # These tables print the number of a drawing just before C, and few of their numbers spell the bore.
  special cylindrical:
    row_count: 1
    precedence: -1
    designation: '\d?[A-Z][A-Z\d./-]*\d[A-Z\d./-]*|\d{2,}[A-Z][A-Z\d]*|\d{5,}'
    bore_code:
      - '.*F2$'  # modified
      - 'NJ(?P<mm>\d+)X'
      - '(?:N2R|N[A-Z]{0,3})(?:[23]|10|18|2[02389]|30)(?P<code>[0-4]\d)(?![\d/])'
    columns: d? D B r r1? FE n C C0 grease oil mass no
  multi-row cylindrical:
    like: special cylindrical
    row_count: 2
    bore_code: '(?:NN[A-Z]*)(?:4[89]|50)(?P<code>\d\d)(?!\d)'
    by_designation:
      '^3N': {row_count: 3}
      '^4N': {row_count: 4}
      '\dV': {construction: full_complement}

sections:
  - name: cylindrical roller
    start: '^#* ?Single Row Cylindrical Roller Bearings$'
    row_count: 1
    designation: 'N[A-Z]{0,2} \d+(?:/\d+)?(?: [EM.]+)?'
    patterns: {collar: 'HJ \d+(?: E)?', dash: '-'}
    rewrite: {'^-\t': "\t-\t"}  # a row that slid left starts with E, and no bore is a dash
    columns: d? D B r r1 n C C0 grease oil no
    facing:
      - d? Ew Fw n n n n _:dash _:dash mass  # no collar, so the mass in its column is the bearing's
      - _:dash Fw n*5 _:collar mass n  # in this and the next, a dash too many would make a bore of the first cell
      - Ew _:dash n _:dash*5 mass n
      - d? Ew Fw n n n n _:collar mass n
  - name: full complement
    start: 'Single Row Full Complement Cylindrical Roller Bearings$'
    row_count: 1
    construction: full_complement
    designation: 'N(?:J|CF?) \d+(?:/\d+)?(?: VH?)?'
    columns: d? D B r r1 C C0 no
    facing: Ew Fw n n n grease oil mass no
  - name: full complement, double row
    start: 'n_g_grease'  # the heading says single row
    row_count: 2
    construction: full_complement
    designation: 'NNC[FL]? \d+(?:/\d+)? V'
    columns: d? D B r C C0 grease oil no
    facing: d? Ew n n n n n mass
  - name: full complement, sealed
    start: 'Sealed Double Row Full Complement Cylindrical Roller Bearings$'
    row_count: 2
    construction: full_complement
    closure: contact_seal
    closed_sides: 2
    designation: 'NNF \d+\.2LS\.V'
    patterns: {ring: '\d+x[\d,]+'}
    columns: d D B+Bi Bo n r C C0 limiting no
    facing: d n n Ew n*6 _:ring mass

  - name: axlebox pairs
    start: 'Cylindrical roller bearings, double row and three row$'
    row_count: 1
    construction: matched_pair
    width_is_of_set: false
    designation: '[NW]J\+ [A-Z]+\d+/\d+[A-Z\d]*'
    bore_code: '.J\+ [A-Z]+(?P<mm>\d+)/'
    columns: d? D B r Fw C C0 grease mass no
  - name: special cylindrical
    like: special cylindrical
    start: 'Cylindrical roller bearings, single row$'
    by_designation:
      '\dN?V(?:C\d)?$': {construction: full_complement}
  - name: special full complement
    like: special cylindrical
    start: '^d D Dimensions Basical radial load Speed limit Designation$'
    by_designation:
      '\dV': {construction: full_complement}
    columns: d? D B r r1? C C0 grease oil no
    patterns: {drawing: '[12]'}
    facing:
      - d? Ew Fw _:drawing ... mass
      - Fw _:drawing ... mass
    skip:
      '^(?:197,82 153,82|264,46 168,46) ': the left page has lost the rows of NCF3028V and NJ2328VH
  - name: special cylindrical, two raceways given
    like: special cylindrical
    start: '^d D B C r s r 1s min E F '
    bore_code: []
    columns:
      - d? D B r r1 Ew Fw n C C0 grease oil mass no
      - d? D B Bo r r1 Ew Fw n C C0 grease oil mass no
      - d? D B Bo? n? Fw n C C0 grease oil mass no
  - name: special cylindrical, no speeds
    like: special cylindrical
    start: 'Combined roller thrust ball bearings$'
    bore_code: 'NU5[023](?P<code>[0-4]\d)M$'
    columns: d? D n? B r r1 FE n C C0 mass no
  - name: cylindrical roller with thrust ball bearing
    like: special cylindrical
    start: ' Basic axial load Weight Designation$'
    bearing_type: combined
    second_rating_kind: axial
    columns: d n D n Bo B r FE n C C0 C2 C02 mass no
  - name: special cylindrical, wide inner ring
    like: special cylindrical
    start: 'Cylindrical roller bearings, single row$'
    construction: wide_inner_ring
    columns: d? D B+Bi Bo r r1 FE n C C0 grease oil mass no
  - name: split cylindrical
    like: special cylindrical
    start: 'Split cylindrical roller bearings, single row$'
    tables: 1
    construction: split
    columns: d D B+Bi Bo n n C C0 limiting? mass no

  - name: cylindrical roller, double row
    start: '^NUU49$'
    row_count: 2
    designation: 'N[NU]U? \d+ (?:K\.)?M\.W33'
    columns: d? D B r C C0 grease oil no
    facing: d? Ew Fw n n mass
  - name: special double row cylindrical
    like: multi-row cylindrical
    start: 'Cylindrical Roller Bearings, double row$'
    columns: d? D B r r1? FE n C C0 grease oil? mass no
  - name: special double and three row cylindrical
    like: multi-row cylindrical
    start: 'Cylindrical roller bearings, double row and three row$'
    columns: d D B Bo? r r1 FE n C C0 grease oil mass no
  - name: special double row cylindrical, no speeds
    like: multi-row cylindrical
    start: 'Cylindrical roller bearings, double row$'
    columns: d D B Bo? r r1 FE n C C0 mass no
  - name: special three and four row cylindrical
    like: multi-row cylindrical
    start: 'Cylindrical roller bearings, three row and four row$'
    row_count: null
  - name: special cylindrical without inner ring
    start: 'Cylindrical roller bearings without inner ring$'
    row_count: 1
    precedence: -1
    bore_code: []
    # The sizes change places from row to row, but each kind of number has its own set of them.
    designation: 'R2?NU(?!PJ)[A-Z\d]+'
    patterns: {needle: 'RNA\d+A?', inner: 'RNN?\d+[MV]'}
    columns:
      - D B r d+Fw n C C0 grease oil mass no
      - d+Fw D B r n C C0 grease oil mass no:needle
      - d B r r1? D+Ew n C C0 grease oil mass no:inner
    by_designation:
      '^R2?N[UA]': {construction: no_inner_ring}
      '^RNN?\d': {construction: no_outer_ring}
      '^RNN': {row_count: 2}
      '^RNA': {bearing_type: needle_roller}
      '^R2NUN': {row_count: 2}
      '\dV$': {construction: full_complement}

  - name: needle roller
    start: '^#* ?Needle roller bearings$'
    bearing_type: needle_roller
    designation: 'NA\d+(?:/\d+)?(?:V|TN)?'
    bore_code: ['NA(?P<mm>\d\d)\d{4}(?!\d)', 'NA(?P<mm>\d+)/', 'NA(?:4[089]|69)(?P<code>\d\d)(?!\d)']
    columns: d? D B r Fw C C0 grease oil no mass
    by_designation:
      'V$': {construction: full_complement}
  - name: needle roller without inner ring
    start: 'Needle roller bearings without inner ring$'
    end: '(?i)^#* ?tapered roller bearings'
    bearing_type: needle_roller
    construction: no_inner_ring
    designation: 'RNA\d+(?:/\d+)?(?:V|TN)?'
    bore_code: ['RNA(?P<mm>\d\d)\d{4}(?!\d)', 'RNA(?P<mm>\d+)/']
    columns: d+Fw? D B r C C0 grease oil no mass
    ditto: Fw
