# Misprints in the spherical roller tables.
corrections:
  - section: spherical roller
    row: {designation: '22308CKW33'}
    field: y1
    printed: 2.6
    right: 1.6
    evidence: &variants "The other variants of this bearing print this figure."
  - section: spherical roller
    row: {designation: '22308CW33'}
    field: y1
    printed: 2.5
    right: 1.6
    evidence: *variants
  - section: spherical roller
    row: {designation: '21309CK'}
    field: mass_kg
    printed: 0.54
    evidence: "It is far below the mass of the other variants."
  - section: spherical roller
    row: {designation: '22310CYW33'}
    field: static_rating_kn
    printed: 202
    right: 220
    evidence: *variants
  - section: spherical roller
    row: {designation: '22311MAC4F00W33'}
    field: designation
    printed: '22311MAC4F00W33'
    right: '22311MAC4F80W33'
    evidence: &suffix "No such suffix exists, and the rows around it print this one."
  - section: spherical roller
    row: {designation: '22323MBKW33'}
    field: designation
    printed: '22323MBKW33'
    right: '22313MBKW33'
    evidence: &sizes "The row's sizes are those of this number."
  - section: spherical roller
    row: {designation: '22313M8W33'}
    field: designation
    printed: '22313M8W33'
    right: '22313MBW33'
    evidence: *suffix
  - section: spherical roller
    row: {designation: '22314MBW7'}
    field: mass_kg
    printed: 1.9
    evidence: "It is far below the mass of the other variants."
  - section: spherical roller
    row: {designation: ['21317KMBW33', '22317CA']}
    field: y0
    printed: 22.9
    right: 2.9
    evidence: "The same bearings print this figure a few rows above."
  - section: spherical roller
    row: {designation: '22219M2W33'}
    field: designation
    printed: '22219M2W33'
    evidence: "No other row has this cage; MB may be meant."
  - section: spherical roller
    row: {designation: ['22219MBKW33', '21319CA']}
    field: grease_speed_rpm
    printed: 2600
    evidence: &oil "The column repeats the speed with oil."
  - section: spherical roller
    row: {designation: ['21319MB', '21319MBK']}
    field: grease_speed_rpm
    printed: 2400
    evidence: *oil
  - section: spherical roller
    row: {designation: ['22319C', '22319CK', '22319CKW33', '22319CW25', '22319CW33']}
    field: grease_speed_rpm
    printed: 2200
    evidence: *oil
  - section: spherical roller
    row: {designation: ['22319MBK', '22319MAC4F80W33', '22319MB', '22319MBW25', '22319MBW33', '22319MBKW33']}
    field: grease_speed_rpm
    printed: 2000
    evidence: *oil
  - section: spherical roller
    row: {designation: ['22224C', '22224CK']}
    field: dynamic_rating_kn
    printed: 590
    evidence: "The other variants of this design, and the sleeve tables, print 30 kN less."
  - section: spherical roller
    row: {designation: '22224MB'}
    field: dynamic_rating_kn
    printed: 540
    evidence: "The other variants of this design, and the sleeve tables, print 30 kN less."
  - section: spherical roller
    row: {designation: '22328CW33'}
    field: y1
    printed: 1.19
    right: 1.9
    evidence: *variants
  - section: spherical roller
    row: {designation: '23230M6KW33'}
    field: designation
    printed: '23230M6KW33'
    right: '23230MBKW33'
    evidence: *suffix
  - section: spherical roller
    row: {designation: '24032MB'}
    field: width_mm
    printed: 60
    right: 80
    evidence: *variants
  - section: spherical roller
    row: {designation: '24132CK30'}
    field: static_rating_kn
    printed: 1776
    right: 2110
    evidence: *variants
  - section: spherical roller
    row: {designation: '23134C'}
    field: dynamic_rating_kn
    printed: 1280
    evidence: "The ratings and the mass are copied from the wider 24134C."
  - section: spherical roller
    row: {designation: '23134C'}
    field: static_rating_kn
    printed: 2230
    evidence: "The ratings and the mass are copied from the wider 24134C."
  - section: spherical roller
    row: {designation: '22334CKW33'}
    field: width_mm
    printed: 12
    right: 120
    evidence: *variants
  - section: spherical roller
    row: {designation: '22334M6KW33'}
    field: designation
    printed: '22334M6KW33'
    right: '22334MBKW33'
    evidence: *suffix
  - section: 'spherical roller, large'
    row: {designation: '22238 M'}
    field: designation
    printed: '22238 M'
    right: '22338 M'
    evidence: *sizes
  - section: 'spherical roller, large'
    row: {designation: '22238 K.MB'}
    field: designation
    printed: '22238 K.MB'
    right: '22338 K.MB'
    evidence: *sizes
  - section: 'spherical roller, large'
    row: {designation: ['24144 MB', '24144 K30.MB']}
    field: outside_diameter_mm
    printed: 340
    reject: true
    evidence: "The sizes are those of 24140; the sleeve table has this bearing at 370 by 150 mm."
  - section: 'spherical roller, large'
    row: {designation: ['23968 K.MB', '23698 MB']}
    field: outside_diameter_mm
    printed: 440
    right: 460
    evidence: &iso "ISO 15 gives this size, as do the other makers."
  - section: 'spherical roller, large'
    row: {designation: '23698 MB'}
    field: designation
    printed: '23698 MB'
    right: '23968 MB'
    evidence: "The row above has the same figures."
  - section: 'spherical roller, large'
    row: {designation: ['24184 MB', '24184 K30.MB']}
    field: width_mm
    printed: 224
    right: 280
    evidence: *iso
  - section: 'spherical roller, large'
    row: {designation: ['23996 K.MB', '23996 MB']}
    field: outside_diameter_mm
    printed: 560
    right: 650
    evidence: *iso
  - section: 'spherical roller, large'
    row: {designation: ['239/900 K.MB', '239/900 MB']}
    field: width_mm
    printed: 200
    right: 206
    evidence: *iso
  - section: 'spherical roller, large'
    row: {designation: '239/900 MB'}
    field: e
    printed: 16
    right: 0.16
    evidence: "The comma is lost; the tapered-bore variant prints it."
  - section: 'spherical roller, large'
    row: {bore_mm: 900, outside_diameter_mm: 1280}
    field: designation
    printed: '230/900 MBKMB'
    right: '230/900 MB'
    evidence: "The suffixes of two variants have run together."
  - section: 'spherical roller, large'
    row: {designation: '240/1120 K.30 MB'}
    field: designation
    printed: '240/1120 K.30 MB'
    right: '240/1120 K30.MB'
    evidence: *suffix
  - section: spherical roller on withdrawal sleeves
    row: {designation: '22308 CK'}
    field: width_mm
    printed: 23
    right: 33
    evidence: &product_table "The product table prints this figure."
  - section: spherical roller on withdrawal sleeves
    row: {designation: '24080'}
    field: designation
    printed: '24080'
    right: '24080 K30'
    evidence: "It sits on a sleeve, and the rest of the series has this suffix."
  - section: spherical roller on withdrawal sleeves
    row: {designation: '239/630 K.MB'}
    field: outside_diameter_mm
    printed: 580
    right: 850
    evidence: *product_table
  - section: spherical roller on H sleeves
    row: {designation: '22212CK'}
    field: e
    printed: 1.27
    right: 0.27
    evidence: *product_table
  - section: spherical roller on H sleeves
    row: {designation: '23024MBK33'}
    field: designation
    printed: '23024MBK33'
    right: '23024MBKW33'
    evidence: *suffix
  - section: spherical roller
    row: {designation: '21317KMBW33'}
    field: static_rating_kn
    printed: 244
    evidence: "It is little more than half of what the series carries at this size."
  - section: spherical roller on adapter sleeves
    row: {designation: '22307 CK'}
    field: designation
    printed: '22307 CK'
    right: '21307 CK'
    evidence: *sizes
