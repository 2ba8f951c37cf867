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
    # 20 | 47 | 14 | 1 | 0,6 | 40 | 5 | 15,2 | 12,5 | 15000 | 18000 | 0,110 | NF204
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
    # 25 | 47 | 12 | 0,6 | 0,3 | 2,4 | 13,4 | 12 | 14000 | 17000 | NU 1005
    columns: d? D B r r1 n C C0 grease oil no
    facing:
      # 73 | - | 50,5 | - | - | - | - | - | 0,870
      - d? Ew Fw n n n n _:dash _:dash mass  # no collar, so the mass in its column is the bearing's
      # - | 45 | 50,5 | 67,8 | - | - | - | - | 0,870 | -
      - _:dash Fw n*5 _:collar mass n  # in this and the next, a dash too many would make a bore of the first cell
      # 83 | - | 59 | - | - | - | - | - | 1,05 | -
      - Ew _:dash n _:dash*5 mass n
      # 35 | - | 42 | 44,5 | 51,9 | 4 | 7,75 | HJ 1007 | 0,180 | 0,02
      - d? Ew Fw n n n n _:collar mass n
  - name: full complement
    start: 'Single Row Full Complement Cylindrical Roller Bearings$'
    row_count: 1
    construction: full_complement
    designation: 'N(?:J|CF?) \d+(?:/\d+)?(?: VH?)?'
    # 20 | 37 | 11 | 0,3 | 0,3 | 16 | 18,5 | NC 2904 V
    columns: d? D B r r1 C C0 no
    # 32,3 | - | 26,3 | 30,3 | 0,5 | 4800 | 9000 | 0,05 | NCF 2904 V
    facing: Ew Fw n n n grease oil mass no
  - name: full complement, double row
    start: 'n_g_grease'  # the heading says single row
    row_count: 2
    construction: full_complement
    designation: 'NNC[FL]? \d+(?:/\d+)? V'
    # 25 | 47 | 30 | 0,6 | 55 | 76,4 | 3800 | 7000 | NNCF 5005 V
    columns: d? D B r C C0 grease oil no
    # 25 | 42,7 | 33,1 | 40,3 | 4,5 | 3 | 1 | 0,23
    facing: d? Ew n n n n n mass
  - name: full complement, sealed
    start: 'Sealed Double Row Full Complement Cylindrical Roller Bearings$'
    row_count: 2
    construction: full_complement
    closure: contact_seal
    closed_sides: 2
    designation: 'NNF \d+\.2LS\.V'
    patterns: {ring: '\d+x[\d,]+'}
    # 25 | 47 | 30 | 29 | 24,7 | 0,3 | 44,5 | 65,3 | 3000 | NNF 5005.2LS.V
    columns: d D B+Bi Bo n r C C0 limiting no
    # 25 | 33 | 44,8 | 40,4 | 1,8 | 2,15 | 4,5 | 3 | 0,5 | 21 | 47x1,75 | 0,23
    facing: d n n Ew n*6 _:ring mass

  - name: axlebox pairs
    start: 'Cylindrical roller bearings, double row and three row$'
    row_count: 1
    construction: matched_pair
    width_is_of_set: false
    designation: '[NW]J\+ [A-Z]+\d+/\d+[A-Z\d]*'
    bore_code: '.J\+ [A-Z]+(?P<mm>\d+)/'
    # 85 | 170 | 60 | 3 | 105 | 578 | 862 | 2800 | 14,5 | NJ+ NJP85/170MAP63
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
    # 100 | 140 | 24 | 1,1 | 0,6 | 132 | 224 | 1000 | 2000 | NCF2920V
    columns: d? D B r r1? C C0 grease oil no
    patterns: {drawing: '[12]'}
    facing:
      # 139,65 | 109,65 | 1 | 123,1 | 113,1 | 2,06
      - d? Ew Fw _:drawing ... mass
      # 193,634 | 2 | 14,789
      - Fw _:drawing ... mass
    skip:
      '^(?:197,82 153,82|264,46 168,46) ': the left page has lost the rows of NCF3028V and NJ2328VH
  - name: special cylindrical, two raceways given
    like: special cylindrical
    start: '^d D B C r s r 1s min E F '
    bore_code: []
    columns:
      # 65 | 120 | 52,4 | 1,5 | 0,6 | 104,8 | 79,7 | 1 | 203 | 298 | 3600 | 4800 | 2,60 | NUN5613
      - d? D B r r1 Ew Fw n C C0 grease oil mass no
      # 50,8 | 110 | 45,3 | 44,5 | 2 | 1,5 | 95,5 | 65,5 | 5 | 164 | 195 | 4300 | 5600 | 2,23 | NUNB5210MW44
      - d? D B Bo r r1 Ew Fw n C C0 grease oil mass no
      # 96 | 51,6 | 43,6 | 0,3 | 68 | 4 | 159 | 264 | 6400 | 8000 | 1,378 | NUN5212FC3
      - d? D B Bo? n? Fw n C C0 grease oil mass no
  - name: special cylindrical, no speeds
    like: special cylindrical
    start: 'Combined roller thrust ball bearings$'
    bore_code: 'NU5[023](?P<code>[0-4]\d)M$'
    # 20 | 52 | 21 | 1,1 | 0,3 | 25,77 | 2 | 49,7 | 45,3 | 0,21 | ZRL2443
    columns: d? D n? B r r1 FE n C C0 mass no
  - name: cylindrical roller with thrust ball bearing
    like: special cylindrical
    start: ' Basic axial load Weight Designation$'
    bearing_type: combined
    second_rating_kind: axial
    # 139,725 | 136,525 | 228,6 | 184,125 | 31,75 | 57,277 | 2,5 | 207,75 | 4 | 216 | 354 | 122 | 107 | 7,233 | 53RRTO1
    columns: d n D n Bo B r FE n C C0 C2 C02 mass no
  - name: special cylindrical, wide inner ring
    like: special cylindrical
    start: 'Cylindrical roller bearings, single row$'
    construction: wide_inner_ring
    # 20 | 47 | 18 | 14 | 1 | 0,6 | 26,5 | 8 | 25,7 | 22,6 | 15000 | 18000 | 0,12 | NUB204E
    columns: d? D B+Bi Bo r r1 FE n C C0 grease oil mass no
  - name: split cylindrical
    like: special cylindrical
    start: 'Split cylindrical roller bearings, single row$'
    tables: 1
    construction: split
    # 127 | 254 | 114,3 | 63,5 | 193 | 1 | 570 | 745 | 850 | 22,3 | NUBS5125MA
    columns: d D B+Bi Bo n n C C0 limiting? mass no

  - name: cylindrical roller, double row
    start: '^NUU49$'
    row_count: 2
    designation: 'N[NU]U? \d+ (?:K\.)?M\.W33'
    # 30 | 55 | 19 | 1 | 29 | 34 | 16000 | 19000 | NN 3006 M.W33
    columns: d? D B r C C0 grease oil no
    # 30 | 48,5 | - | 4,8 | 1,4 | 0,12
    facing: d? Ew Fw n n mass
  - name: special double row cylindrical
    like: multi-row cylindrical
    start: 'Cylindrical Roller Bearings, double row$'
    # 30 | 62 | 24 | 1 | 0,6 | 38 | 8 | 47,5 | 48,8 | 2400 | 3000 | 0,364 | 2NNU5106M
    columns: d? D B r r1? FE n C C0 grease oil? mass no
  - name: special double and three row cylindrical
    like: multi-row cylindrical
    start: 'Cylindrical roller bearings, double row and three row$'
    # 105 | 190 | 80 | 75 | 1,5 | 1,5 | 124 | 9 | 367 | 1020 | 850 | 1200 | 10,9 | 3NNUPB5121VC4
    columns: d D B Bo? r r1 FE n C C0 grease oil mass no
  - name: special double row cylindrical, no speeds
    like: multi-row cylindrical
    start: 'Cylindrical roller bearings, double row$'
    # 114,3 | 177,8 | 152,4 | 153,16 | 1,5 | 1,5 | 139,7 | 1 | 712 | 1793 | 15,2 | 480523MPAW26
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
      # 52 | 15 | 0,7 | 25 | 3 | 28,6 | 23,9 | 7000 | 14000 | 0,212 | RNU2R304F2
      - D B r d+Fw n C C0 grease oil mass no
      # 19,05 | 31,75 | 25,4 | 0,3 | 2 | 28 | 34 | 11000 | 18000 | 0,079 | RNA193225A
      - d+Fw D B r n C C0 grease oil mass no:needle
      # 22 | 22,5 | 1 | 0,3 | 38,75 | 7 | 34 | 35 | 3000 | 6000 | 0,107 | RNN5204V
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
    # 5 | 15 | 12 | 0,3 | 8 | 3,7 | 3,95 | 19000 | 32000 | NA051512 | 0,013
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
    # 8 | 15 | 12 | 0,3 | 3,7 | 3,95 | 19000 | 32000 | RNA081512 | 0,008
    columns: d+Fw? D B r C C0 grease oil no mass
    ditto: Fw
