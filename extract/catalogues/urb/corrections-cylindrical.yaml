# Misprints in the cylindrical and needle roller tables.
corrections:
  - section: cylindrical roller
    row: {designation: 'NL 2309 E'}
    field: designation
    printed: 'NL 2309 E'
    right: 'NJ 2309 E'
    evidence: "NL is no type, and the row follows NU, as NJ does in every group."
  - section: cylindrical roller
    row: {designation: 'N 319 E'}
    field: over_rollers_mm
    printed: 117.5
    right: null
    evidence: "It is less than the shoulder of the inner ring printed beside it."
  - section: cylindrical roller
    row: {designation: ['N 234 EM', 'NU 234 EM', 'NJ 234 EM', 'NUP 234 EM']}
    field: grease_speed_rpm
    printed: 828
    evidence: "The sizes on either side run at 2000 and 1800 rpm."
  - section: cylindrical roller
    row: {designation: 'NU 1096 M'}
    field: dynamic_rating_kn
    printed: 1140
    evidence: "The ratings are copied from the lighter bearing of the row above."
  - section: cylindrical roller
    row: {designation: 'NU 1096 M'}
    field: static_rating_kn
    printed: 2240
    evidence: "The ratings are copied from the lighter bearing of the row above."
  - section: full complement
    row: {designation: 'NJ 2336 VH'}
    field: outside_diameter_mm
    printed: 300
    right: 380
    evidence: "ISO 15 gives this size, as do the other makers."
  - section: 'full complement, double row'
    row: {designation: 'NNCF 5092 V'}
    field: width_mm
    printed: 130
    right: 300
    evidence: "ISO 15 gives this width, and the mass needs it."
  - section: 'full complement, double row'
    row: {designation: ['NNC 48/530 V', 'NNCL 48/530 V']}
    field: dynamic_rating_kn
    printed: 5285
    evidence: "The figure repeats C0."
  - section: 'full complement, double row'
    row: {designation: 'NNCF 48/530 V'}
    field: dynamic_rating_kn
    printed: 2285
    evidence: "It is 40 % above the next smaller size, whose C0 is nearly the same."
  - section: 'full complement, double row'
    row: {designation: ['NNC 49/530 V', 'NNCF 49/530 V', 'NNCL 49/530 V']}
    field: dynamic_rating_kn
    printed: 10100
    evidence: "The figure repeats C0."
  - section: special cylindrical
    row: {designation: 'N30/32'}
    field: bore_mm
    printed: 30
    evidence: "The number points to 32 mm, a bore that is marked one row lower."
  - section: special cylindrical
    row: {designation: ['NU2030EMC3ZS', 'MUC330-119']}
    field: dynamic_rating_kn
    printed: 1
    reject: true
    evidence: "One of the two ratings is lost, so the drawing number stands in its place."
  - section: special cylindrical
    row: {designation: 'NU2038EMC3ZS'}
    field: static_rating_kn
    printed: 561
    evidence: "It is below C, unlike that of any other bearing of this kind and size."
  - section: 'special cylindrical, two raceways given'
    row: {designation: 'NUN5320W33F2'}
    field: outside_diameter_mm
    printed: 139
    evidence: "It is less than the diameter over the rollers."
  - section: 'special cylindrical, no speeds'
    row: {designation: 'NU5028M'}
    field: width_mm
    printed: 23
    evidence: "Its neighbours have the widths of ISO series 30, which gives 53 mm."
  - section: 'special cylindrical, no speeds'
    row: {designation: 'NU2044M'}
    field: designation
    printed: 'NU2044M'
    evidence: "It has the width of series 50 and stands between NU5040M and NU5048M."
  - section: split cylindrical
    row: {designation: '493829C4NAS1V'}
    field: width_mm
    printed: 80
    evidence: "The widths of the two rings seem to have changed places."
  - section: 'cylindrical roller, double row'
    row: {designation: 'NUU 4920 M.W33'}
    field: designation
    printed: 'NUU 4920 M.W33'
    right: 'NNU 4920 M.W33'
    evidence: &nnu "The introduction and the larger sizes call the series NNU 49."
  - section: 'cylindrical roller, double row'
    row: {designation: 'NUU 4920 K.M.W33'}
    field: designation
    printed: 'NUU 4920 K.M.W33'
    right: 'NNU 4920 K.M.W33'
    evidence: *nnu
  - section: 'cylindrical roller, double row'
    row: {designation: 'NUU 4921 M.W33'}
    field: designation
    printed: 'NUU 4921 M.W33'
    right: 'NNU 4921 M.W33'
    evidence: *nnu
  - section: 'cylindrical roller, double row'
    row: {designation: 'NUU 4921 K.M.W33'}
    field: designation
    printed: 'NUU 4921 K.M.W33'
    right: 'NNU 4921 K.M.W33'
    evidence: *nnu
  - section: 'cylindrical roller, double row'
    row: {designation: 'NUU 4922 M.W33'}
    field: designation
    printed: 'NUU 4922 M.W33'
    right: 'NNU 4922 M.W33'
    evidence: *nnu
  - section: 'cylindrical roller, double row'
    row: {designation: 'NUU 4922 K.M.W33'}
    field: designation
    printed: 'NUU 4922 K.M.W33'
    right: 'NNU 4922 K.M.W33'
    evidence: *nnu
  - section: 'cylindrical roller, double row'
    row: {designation: 'NN 30242 K.M.W33'}
    field: designation
    printed: 'NN 30242 K.M.W33'
    right: 'NN 3024 K.M.W33'
    evidence: "The row's sizes are those of this number."
  - section: 'cylindrical roller, double row'
    row: {designation: 'NN 30242 K.M.W33'}
    field: bore_mm
    printed: 180
    right: 120
    evidence: "The group mark above repeats D; the cylindrical-bore variant has this bore."
  - section: 'cylindrical roller, double row'
    row: {bore_mm: 140}
    field: designation
    printed: 'NNU 4938 K.M.W33'
    right: 'NNU 4928 K.M.W33'
    evidence: "The row's sizes are those of this number."
  - section: special three and four row cylindrical
    row: {designation: '4NN5118VW33'}
    field: static_rating_kn
    printed: 596
    evidence: "It is below C, unlike that of any other bearing of this kind and size."
  - section: special three and four row cylindrical
    row: {designation: ['4NNU5232PMC3', '4NNU5232PMW8']}
    field: dynamic_rating_kn
    printed: 300
    evidence: "Four-row bearings of this size carry about three times as much."
  - section: needle roller
    row: {designation: 'NA4909'}
    field: outside_diameter_mm
    printed: 62
    right: 68
    evidence: "ISO 15 gives this size, and RNA4909 prints it."
  - section: needle roller
    row: {designation: 'NA4915'}
    field: static_rating_kn
    printed: 80.6
    right: 158
    evidence: &without_ring "The column repeats C; the same bearing without inner ring prints this rating."
  - section: needle roller
    row: {designation: 'NA6915'}
    field: static_rating_kn
    printed: 127
    right: 270
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4916'}
    field: static_rating_kn
    printed: 84.9
    right: 169
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA6916'}
    field: static_rating_kn
    printed: 144
    right: 316
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA85/26'}
    field: static_rating_kn
    printed: 74.3
    right: 137
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4917'}
    field: static_rating_kn
    printed: 98.8
    right: 222
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA6917'}
    field: static_rating_kn
    printed: 143
    right: 378
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4617V'}
    field: static_rating_kn
    printed: 121
    evidence: "The column repeats C."
  - section: needle roller
    row: {designation: 'NA4918'}
    field: static_rating_kn
    printed: 110
    right: 222
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA6918'}
    field: static_rating_kn
    printed: 144
    right: 400
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4919'}
    field: static_rating_kn
    printed: 105
    right: 244
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA6919'}
    field: static_rating_kn
    printed: 149
    right: 411
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA100/30'}
    field: static_rating_kn
    printed: 99.6
    right: 210
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4920'}
    field: static_rating_kn
    printed: 124
    right: 267
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4920'}
    field: dynamic_rating_kn
    printed: 174
    right: 124
    evidence: "RNA4920 prints this rating, which here stands under C0."
  - section: needle roller
    row: {designation: 'NA4822'}
    field: static_rating_kn
    printed: 102
    right: 222
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4922'}
    field: static_rating_kn
    printed: 127
    right: 283
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4824'}
    field: static_rating_kn
    printed: 86.8
    right: 228
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4924'}
    field: static_rating_kn
    printed: 170
    right: 385
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4826'}
    field: static_rating_kn
    printed: 122
    right: 316
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4926'}
    field: static_rating_kn
    printed: 188
    right: 421
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4828'}
    field: static_rating_kn
    printed: 128
    right: 323
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA140/32'}
    field: static_rating_kn
    printed: 116
    right: 258
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4928'}
    field: static_rating_kn
    printed: 190
    right: 484
    evidence: *without_ring
  - section: needle roller
    row: {designation: 'NA4830'}
    field: static_rating_kn
    printed: 150
    right: 386
    evidence: *without_ring
  - section: needle roller without inner ring
    row: {designation: 'RNA6906'}
    field: static_rating_kn
    printed: 49.3
    evidence: "NA6906, with the same rollers, prints 69.3 kN."
  - section: needle roller without inner ring
    row: {designation: 'RNA6914'}
    field: mass_kg
    printed: 0.545
    evidence: "It is copied from RNA6913."
  - section: cylindrical roller
    row: {designation: 'N 304 E'}
    field: under_rollers_mm
    printed: 45.5
    right: null
    evidence: "The cells slid one place right; the figure is E, as for every N type."
  - section: full complement
    row: {designation: 'NCF 1830 V'}
    field: over_rollers_mm
    printed: 159.5
    right: null
    evidence: &shoulder "It is less than a shoulder diameter printed beside it, which the rollers must exceed."
  - section: full complement
    row: {designation: 'NCF 1832 V'}
    field: over_rollers_mm
    printed: 169
    right: null
    evidence: *shoulder
  - section: special full complement
    row: {designation: 'NJ2322VH'}
    field: over_rollers_mm
    printed: 171.35
    right: null
    evidence: *shoulder
  - section: special full complement
    row: {designation: 'NCF2936V'}
    field: over_rollers_mm
    printed: 213.5
    right: null
    evidence: *shoulder
  - section: 'special cylindrical, two raceways given'
    row: {designation: 'B6460'}
    field: over_rollers_mm
    printed: 165
    right: null
    evidence: "It repeats the diameter under the rollers."
