# The radial tables that B2020E-1 and BS007EN have in common, and those of B2020E-1 alone. The editions' own files list
# them in order. Most cells hold a figure and its twin in inch, lbf or lb. The leading shaft size is dropped: it drifts.
#
# Rating basis. Given the roller diameter, C0 yields the total roller length (ISO 76) and that yields C (ISO 281). The
# comments give the median of printed over recomputed C and the number of listings, both editions together.
# iso_281_x1.1 marks ranges rated with the factor bm = 1.1 of machined radial bearings, where ISO 281 has 1.0.
layouts:
  needle:
    bearing_type: needle_roller
    dual_cells: true
    bore_code: []
    skip: {'^(?:[-+±]0|0 -?0\b|C C ₀ \+0)': tolerances in a column heading}
    patterns:
      shaft: '(?:\d )?\^?\d+/\d+'
      dash: '-'
      inner: '(?:IRA?-\S+ ?)+'

  needle cages:
    like: needle
    start: '^K, K ZW SERIES$'
    rating_basis: iso_281  # 1.00 (1,329)
    construction: [cage_assembly, no_inner_ring]
    by_designation: {'ZW|^\d*WR': {row_count: 2}}
    designation: '[\d.,]*[A-Z]+\d[\w.,/-]*'
    rewrite:
      '(\t\d+\.\d+ \d\d?) (\d{3}\t)': '\1\2'  # a space in the thousands of a figure in lbf
      # Some pages print a size once for several rows. The number spells all three.
      '^\t*([\d. ]+\tK(\d+)X(\d+)X)': '\2\t\3\t\1'
      '^\t*(K(\d+)X(\d+)X(\d+)(?:[A-Z]\w*)?\t)': '\2\t\3\t\4\t\1'
    columns: n? d+Fw D+Ew B no C C0 Cu _ grease oil mass ...
  needle cages, house series: {like: needle cages, start: '^R, RF, RFN, RP, RS, RV,$'}
  needle connecting rod cages:
    like: needle cages
    start: '^ASSEMBLIES FOR CRANK PIN END APPLICATIONS$'
    columns: n? d+Fw D+Ew B n no C C0 Cu mass ...
  needle cages, inch:
    like: needle
    start: '^SINGLE-ROW ASSEMBLIES$'
    rating_basis: iso_281  # 1.00 (106)
    construction: [cage_assembly, no_inner_ring, inch]
    designation: 'WJC?-\d{6}'
    rewrite: {' \.(?=\d)': ' 0.'}  # inches with no leading zero
    columns: _? d+Fw D+Ew B no C C0 Cu grease oil n*4 mass

  needle cup:
    like: needle
    # 1.09 (188 HK and BK, with the usual roller of their section); 42 repeat the ratings of a cage assembly.
    rating_basis: iso_281_x1.1
    construction: [drawn_cup, no_inner_ring]
    by_designation:
      '^BK\d|^DLF': {construction: closed_end}
      '^[HB]K(?:1522|3038)$': {row_count: 2}
      '\dRS$': {closure: contact_seal, closed_sides: 1}
      '\.2RS$|UU$': {closure: contact_seal, closed_sides: 2}
  needle cups:
    like: needle cup
    start: '^HK, BK SERIES$'
    designation: '[HB]K\d{4}[A-Z]*'
    bore_code: '[HB]K(?P<mm>\d\d)'
    inch_lines: true
    columns:
      - n? d+Fw D B n r no no C C0 Cu grease oil mass ...
      - no no C C0 Cu grease oil mass d+Fw ...
  needle cups, house series:
    like: needle cup
    start: '^BSM, BKM, BTM, BHTM SERIES$'
    designation: '[\d.]*B[A-Z]+\d[\w./-]*'
    # Size cells are lost or misplaced on some pages, so the bore is read from the largest shaft, which equals it.
    columns:
      - n*1-2 D B _:dash*2 no C C0 Cu grease oil mass d+Fw ...
      - D B _:dash*2 no C C0 Cu grease oil mass d+Fw ...
      - B _:dash*2 no C C0 Cu grease oil mass d+Fw ...
      - no C C0 Cu grease oil mass d+Fw ...
  needle sealed cups:
    like: needle cup
    start: '^HK RS, BK RS,$'
    designation: '[HB]K\d{4}(?:\.2)?RS|BH?KM\d+[A-Z]*UU'
    rewrite: {'(\t[\d.]+)\t(0\.0\d\d\t(?:-\tB|H)K)': '\1 \2'}  # the chamfer's inch figure has a cell of its own
    columns: n? d+Fw D B n r no*1-2 | C C0 Cu grease mass ...
  needle full cups, DL:
    like: needle cup
    start: '^DL, DLF SERIES$'
    construction: [drawn_cup, no_inner_ring, full_complement]
    rating_basis: unknown  # 1.07 (19) with an estimated roller diameter, which does not tell 1.0 from 1.1
    designation: 'DLF? \d+ \d+'
    bore_code: 'DLF? (?P<mm>\d+)'
    columns: n? d+Fw D B n no no C C0 Cu mass ...
  needle full cups:
    like: needle cup
    start: '^BM, BHM, YM SERIES$'
    construction: [drawn_cup, no_inner_ring, full_complement]
    # This holds for the erratum's C, which is the one served: it divides these pages' figures by 1.1, and gives
    # 1.04 (73) with an estimated roller diameter, against 1.14 for the caged cups of the same series.
    rating_basis: iso_281
    designation: '\d*(?:BH?|Y)M\d[\w-]*'
    columns:
      - n? d+Fw D B _:dash*2 no C C0 Cu mass ...
      - n? d+Fw D B _:dash no C C0 Cu mass ...
      # Where sizes are lost, the largest shaft and the smallest H6 housing are the two diameters.
      - no C C0 Cu mass d+Fw n n D ...
  needle full cups, inch:
    like: needle cup
    start: '^B, BH, NB, NBH, M- 1, MH- 1 SERIES$'
    construction: [drawn_cup, no_inner_ring, full_complement, inch]
    variants: {closed: {construction: closed_end}}
    rating_basis: iso_281  # 1.05 (241) with an estimated roller diameter, against 1.16 for the caged inch cups
    designation: '(?:N?BH?|MH?)-\d+(?: 1/2 \d+)?'
    inch_lines: true
    columns:
      - _? d+Fw D B n _:dash? no@open no@closed C C0 Cu mass@open mass@closed ...
      - d+Fw D B n no@open no@closed C C0 Cu n  # a page breaks off inside the mass
  needle full cups, Y:
    like: needle cup
    start: '^Y SERIES$'
    construction: [drawn_cup, no_inner_ring, full_complement, inch]
    rating_basis: iso_281  # 0.99 (20) with an estimated roller diameter
    designation: 'Y-\d+(?: 1/2 \d 1/2)?'
    columns: _? d+Fw D B n no C C0 Cu mass ...
  needle cups, inch:
    like: needle cup
    start: '^INCH SERIES J, JH, MJ- 1, MJH- 1 SERIES$'
    construction: [drawn_cup, no_inner_ring, inch]
    variants: {closed: {construction: closed_end}}
    designation: '(?:M|M?J[HP]?)-\d+(?:-F| 1/2 \dF)?'
    columns: _? d+Fw D B n _:dash? no@open no@closed C C0 Cu grease oil mass@open mass@closed ...
  needle cups, BT:
    like: needle cup
    start: '^BT SERIES$'
    construction: [drawn_cup, no_inner_ring, inch]
    designation: 'BT\d[\w-]*'
    columns: _? d+Fw D B n no C C0 Cu grease oil mass ...
  needle sealed cups, inch:
    like: needle cup
    start: '^SEALED DRAWN CUP BEARINGS$'
    construction: [drawn_cup, no_inner_ring, inch]
    closure: contact_seal
    variants: &needle-seals {one: {closed_sides: 1}, two: {closed_sides: 2}}
    designation: 'JTT?-\d+'
    columns: _? d+Fw D B@one no@one mass@one B@two no@two mass@two
    facing: C C0 Cu grease d n*6 _?

  needle machined:
    like: needle
    start: '^NKJ, NKJS, NA48$'
    rating_basis: iso_281  # 1.00 (250 without ribs); 1.02 of URB's C at equal size and C0 (205 pairs)
    by_designation:
      '^(?:RNA|NKS?\d|\d*NQ\d)': {construction: no_inner_ring}
      # Series 69 has two cages from a bore of 32 mm.
      '^R?NA69(?:0[0-6]|/2)': {row_count: 1}
      '^R?NA69(?:0[7-9]|[1-9]|/3)': {row_count: 2}
      'ARS$|\dRS$': {closure: contact_seal, closed_sides: 1}
      '\.2RS$': {closure: contact_seal, closed_sides: 2}
    designation: '\d*(?:R?NA|NK|NQ)[\w./-]+'
    bore_code: ['NA[46][89](?P<code>\d\d)', 'NA[46]9/(?P<mm>\d+)', 'NKJ?(?P<mm>\d+)/']
    columns: n? d D B Fw r n no C C0 Cu grease oil mass
  needle machined, no inner ring:
    like: needle machined
    start: '^NK, NKS, RNA48, RNA49$'
    columns:
      - n? d+Fw D B r no C C0 Cu grease oil mass
      - D B r no C C0 Cu grease oil mass
    bore_code: ['N[KQ]S?(?P<mm>\d+)/', '(?P<mm>\d+)NQ', 'NQ(?P<mm>\d\d)\d{4}']
  needle sealed machined:
    like: needle machined
    start: '^SEALED NEEDLE ROLLER BEARINGS WITH INNER RINGS$'
    columns:
      - n? d D B+Bi Bo Fw r no:ringed C C0 Cu grease mass
      - n? d+Fw D B r no:bare C C0 Cu grease mass
    patterns: {ringed: 'NA49\S+RS', bare: 'RNA49\S+RS'}
  needle ribless:
    like: needle machined
    start: '^WITHOUT FLANGES$'
    # The letter O of this series is set as a zero throughout the tables, and as a letter in the text.
    rewrite: {'\tRNA0(?=\d+X)': '\tRNAO'}
    patterns: {ringed: 'NAO\S+', bare: 'RNAO?\d+X\S+', washer: 'SNSH\S+'}
    bore_code: 'R?NAO?(?P<mm>\d+)X'
    columns:
      - n? d D B Fw Ew r n no:ringed _:washer? C C0 Cu grease oil mass
      - n? d+Fw D B Ew r no:bare _:washer? C C0 Cu grease oil mass
  needle full machined:
    like: needle
    start: ['^FULL COMPLEMENT$', '^WITHOUT INNER RINGS$']
    rating_basis: unknown  # 1.23 (84), but a tenth lie below 0.91 and a tenth above 1.47: no one basis
    construction: full_complement
    by_designation: {^RNA: {construction: no_inner_ring}}
    designation: 'NA\d+'
    patterns: {bare: 'RNA\d+'}
    columns:
      - n? d+Fw D B Ew r no:bare C C0 Cu grease oil mass
      - n? d D B Fw r no C C0 Cu grease oil mass
  needle machined, inch:
    like: needle
    start: '^HJ TYPE$'
    rating_basis: iso_281  # with an estimated roller diameter, 0.99 of what the metric rings give (120)
    construction: [no_inner_ring, inch]
    designation: 'HJ-\d{6}'
    columns: _? d+Fw D B r no _:inner C C0 Cu grease oil
    facing: mass d n*3 no n*5 _?
  needle sealed machined, inch:
    like: needle machined, inch
    start: '^SEALED HEAVY-DUTY NEEDLE ROLLER BEARINGS$'
    closure: contact_seal
    variants: *needle-seals
    designation: 'HJ-\d{6}(?:\.2)?RS'
    columns: _? d+Fw D B r no@one no@two _:inner C C0 Cu grease
    facing: mass d n*3 _ n*5 _?
