# B2001E-7, needle roller bearings. The leading shaft size is dropped: it may be in inches, and each row repeats it.
# Ratings are not raised by 1.25: they repeat those of the needle catalogues, and stand to the other makers' at equal size and
# static rating as 1.03 (median of 44 machined bearings) and 1.11 (29 thrust cages).
defaults: {notation: space_thousands, precedence: 30, rating_basis: iso_281}

layouts:
  general needle:
    bearing_type: needle_roller
    bore_code: []
    patterns: {shaft: '\d+|(?:\d )?\d+/\d+'}
  general needle thrust:
    like: general needle
    bearing_type: needle_roller_thrust
    rating_basis: iso_281_x1.1  # as in needle-thrust.yaml
    construction: cage_assembly

sections:
  - name: 'general: needle, introduction'
    publication: B2001E-7 Ball & Roller Bearings
    start: ['^Adapter assemblies for spherical roller bearings$', '^Needle roller bearings$']
    ignore: gauge sizes, seat specifications and tolerances of rollers, cages and washers
  - name: 'general: needle cages'
    like: general needle
    start: '^K, K ZW series$'
    construction: [cage_assembly, no_inner_ring]
    by_designation: {ZW: {row_count: 2}}
    designation: 'K\d+[Xx]\d+[Xx][\d,]+[A-Z\d]*'
    bore_code: 'K(?P<mm>\d+)[Xx]'
    # Two rows are run into one, and the second has lost its ratings.
    rewrite: {'(\tK\S+) K\S+': '\1', '(\t\d+\.\d+) \d+\.\d+(?=\t)': '\1'}
    columns: n? d+Fw D+Ew B no C C0 Cu _ grease oil mass n*3-4
  - name: 'general: needle cages, inch'
    like: general needle
    start: '^single-row assemblies$'
    construction: [cage_assembly, no_inner_ring, inch]
    designation: 'WJC?-\d{6}'
    columns: _:shaft? d+Fw D+Ew B no C C0 Cu grease oil n*4 mass
  - name: 'general: drawn cups'
    like: general needle
    start: '^HK, BK series$'
    rating_basis: iso_281_x1.1  # as in needle-radial.yaml
    construction: [drawn_cup, no_inner_ring]
    by_designation: {^BK: {construction: closed_end}}
    designation: '[HB]K\d{4}'
    bore_code: '[HB]K(?P<mm>\d\d)'
    columns: n? d+Fw D B n r no C C0 Cu grease oil mass ...
  - name: 'general: drawn cups, inch'
    like: general needle
    start: '^J, JH, MJ-1,$'
    rating_basis: iso_281_x1.1
    construction: [drawn_cup, no_inner_ring, inch]
    variants: {closed: {construction: closed_end}}
    designation: '(?:M|M?J[HP]?)-\d+(?:-F| 1/2 \dF)?'
    columns: _:shaft? d+Fw D B n no@open no@closed C C0 Cu grease oil mass@open mass@closed ...
  - name: 'general: machined needle'
    like: general needle
    start: '^NK, NKS, RNA48, RNA49$'
    construction: no_inner_ring
    designation: 'NK\d+/\d+[A-Z\d]*|NKS\d+|RNA\d+(?:/\d+)?'
    bore_code: 'NK(?P<mm>\d+)/'
    columns: n? d+Fw D B r no C C0 Cu grease oil mass
  - name: 'general: machined needle, inch'
    like: general needle
    start: '^HJ type$'
    construction: [no_inner_ring, inch]
    designation: 'HJ-\d{6}'
    columns: _:shaft? d+Fw D B r no _ C C0 Cu grease oil mass ...
  - name: 'general: needle thrust'
    like: general needle thrust
    start: '^AXK, FNT series$'
    stacked: true
    designation: 'AXK\d+(?:TN)?|FNTA?-\d+'
    ditto: [D, B]
    columns:
      - n d D B n n ra no C C0 Cu oil mass ...
      - n n ra C C0 Cu oil mass no
      - n n C C0 Cu no
  - name: 'general: cylindrical thrust cages'
    like: general needle thrust
    start: '^thrust cylindrical roller and cage assemblies, thrust washers$'
    bearing_type: cylindrical_roller_thrust
    stacked: true
    designation: 'K\.81[12]\d\d(?:LPB|TVP)'
    bore_code: iso
    columns:
      - n d D B n n n ra no C C0 Cu oil mass ...
      - d D B n n n ra no C C0 Cu oil mass n*4-6
  - name: 'general: needle thrust, inch'
    like: general needle thrust
    start: '^inch series$'
    construction: [cage_assembly, inch]
    skip: {'^TR[A-F]-': thrust washers are not bearings}
    designation: 'NT[AC]-\d+'
    columns: _:shaft d D B n n no C C0 Cu oil mass ...
  - name: 'general: combined, ball thrust'
    like: general needle
    start: '^ball thrust series$'
    bearing_type: combined
    construction: [no_inner_ring, ball]
    second_rating_kind: axial
    stacked: true
    designation: 'NAXK\d\dZ?'
    bore_code: 'NAXK(?P<mm>\d\d)'
    columns: n? d+Fw D B n*4 r no oil C C0 C2 C02 Cu n mass _
  - name: 'general: combined, roller thrust'
    like: general needle
    start: '^cylindrical roller thrust series$'
    bearing_type: combined
    construction: no_inner_ring
    second_rating_kind: axial
    designation: 'RAXZ 5\d\d|NAXR\d\d[.ZTN]*'
    bore_code: '(?:RAXZ 5|NAXR)(?P<mm>\d\d)'
    columns: n? d+Fw D B n*4 r no*3 oil C C0 C2 C02 Cu n mass ...
  - name: 'general: inner rings and clutches'
    start: '^Needle roller bearings, accessories$'
    ignore: inner rings and one-way clutches are not bearings, and the tolerances hold for thin-section bearings only
