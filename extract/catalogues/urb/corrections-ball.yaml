# Misprints in the ball bearing tables.
corrections:
  - section: deep groove
    row: {designation: '16002'}
    field: outside_diameter_mm
    printed: 30
    right: 32
    evidence: &iso "ISO 15 gives this size, as do the other makers."
  - section: deep groove
    row: {designation: '6202 2RSR'}
    field: mass_kg
    printed: 0.146
    evidence: "It is three times the mass of the other variants."
  - section: deep groove
    row: {designation: ['62/28', '62/28 2ZR', '62/28 2RSR']}
    field: dynamic_rating_kn
    printed: 10.7
    evidence: "It is below the rating of the smaller 6205."
  - section: deep groove
    row: {designation: '6307 NR'}
    field: width_mm
    printed: 31
    right: 21
    evidence: &variants "The other variants of this bearing print this figure."
  - section: deep groove
    row: {designation: '16008'}
    field: grease_speed_rpm
    printed: 95000
    right: 9500
    evidence: "A zero too many; the speed with oil is less than a quarter of it."
  - section: deep groove
    row: {designation: '62208 2RSR'}
    field: width_mm
    printed: 18
    evidence: "ISO 15 gives 23 mm; sizes, ratings and speeds are those of the open 6208."
  - section: deep groove
    row: {designation: '6011 ZZR'}
    field: designation
    printed: '6011 ZZR'
    right: '6011 2ZR'
    evidence: &suffix "No such suffix exists, and the rows around it print this one."
  - section: deep groove
    row: {designation: '6211 ZZR'}
    field: designation
    printed: '6211 ZZR'
    right: '6211 2ZR'
    evidence: *suffix
  - section: deep groove
    row: {designation: '6311 ZZR'}
    field: designation
    printed: '6311 ZZR'
    right: '6311 2ZR'
    evidence: *suffix
  - section: deep groove
    row: {designation: '6012 ZZR'}
    field: designation
    printed: '6012 ZZR'
    right: '6012 2ZR'
    evidence: *suffix
  - section: deep groove
    row: {designation: '6212 ZZR'}
    field: designation
    printed: '6212 ZZR'
    right: '6212 2ZR'
    evidence: *suffix
  - section: deep groove
    row: {designation: '6312 ZZR'}
    field: designation
    printed: '6312 ZZR'
    right: '6312 2ZR'
    evidence: *suffix
  - section: deep groove
    row: {designation: '6217 2R'}
    field: designation
    printed: '6217 2R'
    right: '6217 2ZR'
    evidence: *suffix
  - section: deep groove
    row: {designation: '61882'}
    field: designation
    printed: '61882'
    right: '61822'
    evidence: &sizes "The row's sizes are those of this number."
  - section: deep groove
    row: {designation: '6068'}
    field: width_mm
    printed: 74
    right: 82
    evidence: *iso
  - section: deep groove
    row: {designation: '61876'}
    field: width_mm
    printed: 38
    right: 46
    evidence: *iso
  - section: deep groove
    row: {designation: '61976'}
    field: width_mm
    printed: 56
    right: 65
    evidence: *iso
  - section: deep groove
    row: {designation: '618/900'}
    field: mass_kg
    printed: 1600
    right: 160
    evidence: "The mass repeats C0; the sizes on either side weigh 140 and 245 kg."
  - section: 'deep groove, stainless'
    row: {designation: 'SS 619/6'}
    field: outside_diameter_mm
    printed: 17
    evidence: "The sizes are those of 606; the plain 619/6 is 15 by 5 mm."
  - section: 'deep groove, stainless'
    row: {designation: 'SS 619/7'}
    field: width_mm
    printed: 6
    evidence: "ISO 15 and the plain 619/7 have 5 mm."
  - section: 'deep groove, stainless'
    row: {designation: 'SS 61800/2RSR'}
    field: designation
    printed: 'SS 61800/2RSR'
    right: 'SS 61800.2RSR'
    evidence: "The rest of the table sets the suffix off with a dot."
  - section: 'deep groove, stainless'
    row: {designation: ['SS 61900', 'SS 61900.2RSR', 'SS 61900.2ZR']}
    field: dynamic_rating_kn
    printed: 0.95
    evidence: "The plain 61900, rated alike by the introduction, has 1.95 kN."
  - section: 'deep groove, stainless'
    row: {designation: ['SS 61903', 'SS 61903.2RSR', 'SS 61903.2ZR']}
    field: outside_diameter_mm
    printed: 28
    right: 30
    evidence: "ISO 15 and the plain 61903 have this size."
  - section: 'deep groove, stainless'
    row: {designation: 'SS 61950'}
    field: designation
    printed: 'SS 61950'
    right: 'SS 61905'
    evidence: *sizes
  - section: 'deep groove, stainless'
    row: {designation: 'SS 61950.2RSR'}
    field: designation
    printed: 'SS 61950.2RSR'
    right: 'SS 61905.2RSR'
    evidence: *sizes
  - section: 'deep groove, stainless'
    row: {designation: 'SS 61950.2ZR'}
    field: designation
    printed: 'SS 61950.2ZR'
    right: 'SS 61905.2ZR'
    evidence: *sizes
  - section: self-aligning
    row: {designation: '1300'}
    field: mass_kg
    printed: 0.62
    evidence: "It is eight times the mass of a solid ring."
  - section: self-aligning on adapter sleeves
    row: {designation: '2215'}
    field: designation
    printed: '2215'
    right: '2215 K'
    evidence: "It sits on an adapter sleeve, so its bore is tapered."
  - section: angular contact
    row: {designation: '72101B'}
    field: designation
    printed: '72101B'
    right: '7201B'
    evidence: *sizes
  - section: angular contact
    row: {designation: '72840CMAP4'}
    field: oil_speed_rpm
    printed: 5600
    evidence: "It is three times the speed of the sets of this bearing."
  - section: angular contact sets
    row: {designation: '7308BTFT'}
    field: mass_kg
    printed: 0.67
    evidence: &single "The figure is that of one bearing, not of the set."
  - section: angular contact sets
    row: {designation: '7310BP5QFC'}
    field: dynamic_rating_kn
    printed: 273
    evidence: "Four bearings of this size carry about 180 kN."
  - section: angular contact sets
    row: {designation: '7228BDT'}
    field: dynamic_rating_kn
    printed: 172
    evidence: *single
  - section: angular contact sets
    row: {designation: '7228BDT'}
    field: static_rating_kn
    printed: 189
    evidence: *single
  - section: angular contact sets
    row: {designation: ['7230BDB', '7230BMDB']}
    field: dynamic_rating_kn
    printed: 156
    evidence: "It is below the rating of one bearing of the set."
  - section: angular contact sets
    row: {designation: ['7330BMDF', '7330BMP5DT']}
    field: dynamic_rating_kn
    printed: 254
    evidence: "It is below the rating of one bearing of the set."
  - section: precision angular contact
    row: {designation: '7200CTAP2'}
    field: dynamic_rating_kn
    printed: 9.4
    evidence: "The P4 version, with the same C0, prints 5.8 kN."
  - section: precision angular contact
    row: {bore_mm: 17, outside_diameter_mm: 40}
    field: designation
    printed: '7003CTAP4'
    right: '7203CTAP4'
    evidence: *sizes
  - section: precision angular contact
    row: {designation: ['7010CTAP2', '7010ATAP2']}
    field: outside_diameter_mm
    printed: null
    right: 80
    evidence: *variants
  - section: precision angular contact
    row: {designation: ['7210CTAP2', '7210ATAP2', '7210ATBP2', '7011CTAP2', '7011ATAP4']}
    field: outside_diameter_mm
    printed: null
    right: 90
    evidence: *variants
  - section: precision angular contact
    row: {designation: ['7211CTAP4', '7211ATAP4', '7211ATBP4']}
    field: outside_diameter_mm
    printed: null
    right: 100
    evidence: *variants
  - section: precision angular contact
    row: {designation: ['7012CTAP2', '7012ATAP4']}
    field: outside_diameter_mm
    printed: null
    right: 95
    evidence: *variants
  - section: precision angular contact
    row: {designation: ['7212CTAP4', '7212ATAP4', '7212ATBP4']}
    field: outside_diameter_mm
    printed: null
    right: 110
    evidence: *variants
  - section: precision angular contact
    row: {designation: ['7214CTAP4', '7214CTAP2']}
    field: grease_speed_rpm
    printed: 95000
    right: 9500
    evidence: "A zero too many; the speed with oil is less than a quarter of it."
  - section: precision angular contact sets
    row: {designation: '7002CTPA4DB'}
    field: designation
    printed: '7002CTPA4DB'
    right: '7002CTAP4DB'
    evidence: *suffix
  - section: precision angular contact sets
    row: {designation: '7202CTBP4DT'}
    field: designation
    printed: '7202CTBP4DT'
    right: '7002CTBP4DT'
    evidence: *sizes
  - section: precision angular contact sets
    row: {designation: ['7202CTAP4DT', '7202ATAP4DB', '7202ATAP4DF']}
    field: mass_kg
    printed: 0.048
    evidence: *single
  - section: precision angular contact sets
    row: {designation: '7205CTAP4QBC'}
    field: mass_kg
    printed: 0.12
    evidence: *single
  - section: precision angular contact sets
    row: {designation: '7009CTAP4BT'}
    field: designation
    printed: '7009CTAP4BT'
    right: '7009CTAP4TBT'
    evidence: "The ratings and the mass are those of three bearings, and BT is no arrangement."
  - section: precision angular contact sets
    row: {designation: '7011ATAP4DF'}
    field: dynamic_rating_kn
    printed: null
    right: 52.3
    evidence: "The decimal comma has slipped to the end; C0 beside it is 54.2."
  - section: precision angular contact sets
    row: {designation: ['7219ATBP4DT', '7219ATBP4DB', '7219ATBP4DF']}
    field: dynamic_rating_kn
    printed: 126
    evidence: "It is the rating of one bearing; the pairs with the TA cage, of the same C0, print 204 kN."
  - section: precision angular contact sets
    row: {designation: '7024AMAP4DB'}
    field: mass_kg
    printed: 2.293
    evidence: *single
  - section: 'deep groove, stainless'
    row: {designation: ['SS 61904', 'SS 61904.2RSR', 'SS 61904.2ZR']}
    field: mass_kg
    printed: 0.018
    evidence: "It is half of what a bearing of this size weighs."
  - section: precision angular contact sets
    row: {designation: '7022ATAP4DB'}
    field: mass_kg
    printed: 6.403
    evidence: "It is half as much again as the neighbouring pairs weigh for their size."
