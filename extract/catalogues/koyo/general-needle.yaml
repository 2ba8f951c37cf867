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
    # 3 | 3 | 5 | 7 | K3X5X7TN | 1.56 | 1.29 | 0.200 | P | 48 000 | 74 000 | 0.0002 | 3.000 | 2.996 | 5.004 | 5.012
    columns: n? d+Fw D+Ew B no C C0 Cu _ grease oil mass n*3-4
  - name: 'general: needle cages, inch'
    like: general needle
    start: '^single-row assemblies$'
    construction: [cage_assembly, no_inner_ring, inch]
    designation: 'WJC?-\d{6}'
    # 3/8 | 9.525 | 12.700 | 9.53 | WJC-060806 | 3.87 | 4.00 | 0.600 | 24 000 | 37 000 | 9.525 | 9.520 | 12.715 |
    #   12.705 | 0.003
    columns: _:shaft? d+Fw D+Ew B no C C0 Cu grease oil n*4 mass
  - name: 'general: drawn cups'
    like: general needle
    start: '^HK, BK series$'
    rating_basis: iso_281_x1.1  # as in needle-radial.yaml
    construction: [drawn_cup, no_inner_ring]
    by_designation: {^BK: {construction: closed_end}}
    designation: '[HB]K\d{4}'
    bore_code: '[HB]K(?P<mm>\d\d)'
    # 3 | 3 | 6.5 | 6 | 5.20 | 0.30 | BK0306 | 1.20 | 0.78 | 0.130 | 30 000 | 46 000 | 0.001 | Table 4
    columns: n? d+Fw D B n r no C C0 Cu grease oil mass ...
  - name: 'general: drawn cups, inch'
    like: general needle
    start: '^J, JH, MJ-1,$'
    rating_basis: iso_281_x1.1
    construction: [drawn_cup, no_inner_ring, inch]
    variants: {closed: {construction: closed_end}}
    designation: '(?:M|M?J[HP]?)-\d+(?:-F| 1/2 \dF)?'
    # 1/4 | 6.350 | 11.113 | 7.92 | 1.02 | J-45 | MJ-451 | 2.21 | 1.74 | 0.300 | 20 000 | 30 000 | 0.003 | 0.003 |
    #   Table 5
    columns: _:shaft? d+Fw D B n no@open no@closed C C0 Cu grease oil mass@open mass@closed ...
  - name: 'general: machined needle'
    like: general needle
    start: '^NK, NKS, RNA48, RNA49$'
    construction: no_inner_ring
    designation: 'NK\d+/\d+[A-Z\d]*|NKS\d+|RNA\d+(?:/\d+)?'
    bore_code: 'NK(?P<mm>\d+)/'
    # 5 | 5 | 10 | 10 | 0.2 | NK5/10TN | 2.18 | 1.71 | 0.260 | 31 000 | 47 000 | 0.004
    columns: n? d+Fw D B r no C C0 Cu grease oil mass
  - name: 'general: machined needle, inch'
    like: general needle
    start: '^HJ type$'
    construction: [no_inner_ring, inch]
    designation: 'HJ-\d{6}'
    # 5/8 | 15.875 | 28.575 | 19.050 | 0.64 | HJ-101812 | IR-061012 | 19.3 | 20.7 | 3.25 | 20 000 | 30 000 | 0.050 |
    #   15.875 | 15.865 | 28.595 | 28.575 | 15.860 | 15.850 | 28.567 | 28.547 | 23.83
    columns: _:shaft? d+Fw D B r no _ C C0 Cu grease oil mass ...
  - name: 'general: needle thrust'
    like: general needle thrust
    start: '^AXK, FNT series$'
    stacked: true
    designation: 'AXK\d+(?:TN)?|FNTA?-\d+'
    ditto: [D, B]
    columns:
      # 6 | 6 | 19 | 2 | 16.9 | 7.8 | 0.3 | AXK0619TN FNT-619 | 6.37 | 14.3 | 1.40 | 23 000 | 0.001 | 6 | 19 | 1.00 |
      #   AS0619 | 0.001
      - n d D B n n ra no C C0 Cu oil mass ...
      # 18.0 | 8.0 | 0.3 | 6.82 | 15.6 | 1.50 | 21 000 | 0.002
      - n n ra C C0 Cu oil mass no
      # 68.0 | 52.0 | 37.9 | 179.0 | 19.1
      - n n C C0 Cu no
  - name: 'general: cylindrical thrust cages'
    like: general needle thrust
    start: '^thrust cylindrical roller and cage assemblies, thrust washers$'
    bearing_type: cylindrical_roller_thrust
    stacked: true
    designation: 'K\.81[12]\d\d(?:LPB|TVP)'
    bore_code: iso
    columns:
      # 15 | 15 | 28 | 3.5 | 9 | 18 | 25 | 0.3 | K.81102LPB K.81102TVP | 12.1 | 26.3 | 3.70 | 12 000 | 0.006 | 15 | 16 |
      #   28 | 2.75 | 2.64 | 0.3 | WS.81102 WS.81102 | GS.81102 GS.81102 | 0.010 0.010
      - n d D B n n n ra no C C0 Cu oil mass ...
      # 15 | 28 | 3.5 | 9 | 18 | 25 | 0.3 | 12.8 | 28.6 | 4.05 | 12 000 | 0.006 | 15 | 16 | 28 | 2.75 | 2.64 | 0.3
      - d D B n n n ra no C C0 Cu oil mass n*4-6
  - name: 'general: needle thrust, inch'
    like: general needle thrust
    start: '^inch series$'
    construction: [cage_assembly, inch]
    skip: {'^TR[A-F]-': thrust washers are not bearings}
    designation: 'NT[AC]-\d+'
    # 1/4 | 6.35 | 17.45 | 1.984 | 8.636 | 14.732 | NTA-411 | 5.12 | 10.76 | 1.05 | 26 000 | 0.001 | TRA-411 | 6.35 |
    #   17.45 | 0.81 | 0.76 | 6.35 | 6.27 | 18.26 | 0.001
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
    # 10 | 10 | 19 | 23 | 10 | 24 | 9 | 6.5 | 0.3 | NAXK10 NAXK10Z | 9 500 | 7.9 | 8.7 | 10.4 | 14 | 1.35 | 0.630 |
    #   0.04 | JR7x10x16
    columns: n? d+Fw D B n*4 r no oil C C0 C2 C02 Cu n mass _
  - name: 'general: combined, roller thrust'
    like: general needle
    start: '^cylindrical roller thrust series$'
    bearing_type: combined
    construction: no_inner_ring
    second_rating_kind: axial
    designation: 'RAXZ 5\d\d|NAXR\d\d[.ZTN]*'
    bore_code: '(?:RAXZ 5|NAXR)(?P<mm>\d\d)'
    # 15 | 15 | 24 | 23 | 15 | 28 | 9 | 6.5 | 0.3 | - | NAXR15 | - | 12 000 | 9.7 | 12.6 | 12.1 | 26.3 | 2.30 | 3.70 |
    #   0.032 | JR12x15x16
    columns: n? d+Fw D B n*4 r no*3 oil C C0 C2 C02 Cu n mass ...
  - name: 'general: inner rings and clutches'
    start: '^Needle roller bearings, accessories$'
    ignore: inner rings and one-way clutches are not bearings, and the tolerances hold for thin-section bearings only
