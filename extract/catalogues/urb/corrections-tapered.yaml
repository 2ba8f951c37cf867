# Misprints in the tapered roller tables.
corrections:
  - section: tapered roller
    row: {designation: '30203A'}
    field: static_rating_kn
    printed: 190.9
    right: 19
    evidence: &joined "C0 and Y0 have run together in one cell."
  - section: tapered roller
    row: {designation: '30203A'}
    field: y0
    printed: null
    right: 0.9
    evidence: *joined
  - section: tapered roller
    row: {designation: '30304A'}
    field: static_rating_kn
    printed: 321.1
    right: 32
    evidence: *joined
  - section: tapered roller
    row: {designation: '30304A'}
    field: y0
    printed: null
    right: 1.1
    evidence: *joined
  - section: tapered roller
    row: {designation: '32304A'}
    field: static_rating_kn
    printed: 471.1
    right: 47
    evidence: *joined
  - section: tapered roller
    row: {designation: '32304A'}
    field: y0
    printed: null
    right: 1.1
    evidence: *joined
  - section: tapered roller
    row: {designation: '32205A'}
    field: static_rating_kn
    printed: 371
    right: 37
    evidence: *joined
  - section: tapered roller
    row: {designation: '32205A'}
    field: y0
    printed: null
    right: 1
    evidence: *joined
  - section: tapered roller
    row: {designation: '30305A'}
    field: static_rating_kn
    printed: 431.1
    right: 43
    evidence: *joined
  - section: tapered roller
    row: {designation: '30305A'}
    field: y0
    printed: null
    right: 1.1
    evidence: *joined
  - section: tapered roller
    row: {designation: '31305A'}
    field: static_rating_kn
    printed: 410.4
    right: 41
    evidence: *joined
  - section: tapered roller
    row: {designation: '31305A'}
    field: y0
    printed: null
    right: 0.4
    evidence: *joined
  - section: tapered roller
    row: {designation: '32006XA'}
    field: mass_kg
    printed: 0.017
    evidence: "It is a tenth of what a bearing of this size weighs."
  - section: tapered roller
    row: {designation: '32206A'}
    field: static_rating_kn
    printed: 610.9
    right: 61
    evidence: *joined
  - section: tapered roller
    row: {designation: '32206A'}
    field: y0
    printed: null
    right: 0.9
    evidence: *joined
  - section: tapered roller
    row: {designation: '30306A'}
    field: e
    printed: 0.37
    right: 0.31
    evidence: &e_slid "The column of e has slid down one row; the figure below agrees with Y."
  - section: tapered roller
    row: {designation: '31306A'}
    field: e
    printed: 0.31
    right: 0.83
    evidence: *e_slid
  - section: tapered roller
    row: {designation: '32306A'}
    field: e
    printed: 0.83
    right: 0.31
    evidence: *e_slid
  - section: tapered roller
    row: {designation: '32007XA'}
    field: e
    printed: 0.31
    right: 0.46
    evidence: *e_slid
  - section: tapered roller
    row: {designation: '30207A'}
    field: e
    printed: 0.46
    right: 0.37
    evidence: *e_slid
  - section: tapered roller
    row: {designation: '30307A'}
    field: e
    printed: 0.37
    right: 0.31
    evidence: *e_slid
  - section: tapered roller
    row: {designation: '31307A'}
    field: static_rating_kn
    printed: 640.4
    right: 64
    evidence: *joined
  - section: tapered roller
    row: {designation: '31307A'}
    field: y0
    printed: null
    right: 0.4
    evidence: *joined
  - section: tapered roller
    row: {designation: '31307A'}
    field: e
    printed: 0.31
    right: 0.83
    evidence: *e_slid
  - section: tapered roller
    row: {designation: '32307A'}
    field: e
    printed: 0.83
    right: 0.31
    evidence: *e_slid
  - section: tapered roller
    row: {designation: '32008XA'}
    field: e
    printed: 0.31
    right: 0.37
    evidence: *e_slid
  - section: tapered roller
    row: {designation: '31308A'}
    field: static_rating_kn
    printed: 60.8
    evidence: "It is below C and below that of the smaller 31307A."
  - section: tapered roller
    row: {designation: '32321A'}
    field: dynamic_rating_kn
    printed: 405
    evidence: "It is below the rating of the smaller 32320A."
  - section: tapered roller pairs
    row: {designation: '30322ADFT1109'}
    field: designation
    printed: '30322ADFT1109'
    right: '30322ADFT109'
    evidence: "The suffix spells the width of the set."
  - section: 'tapered roller, inch'
    row: {designation: 'A4050/4138'}
    field: designation
    printed: 'A4050/4138'
    right: 'A4050/A4138'
    evidence: &mate "The mating part, and its neighbours in the series, have this number."
  - section: 'tapered roller, inch'
    row: {designation: 'A4059/4138'}
    field: designation
    printed: 'A4059/4138'
    right: 'A4059/A4138'
    evidence: *mate
  - section: 'tapered roller, inch'
    row: {designation: '44649/L44610'}
    field: designation
    printed: '44649/L44610'
    right: 'L44649/L44610'
    evidence: *mate
  - section: 'tapered roller, inch'
    row: {designation: 'LM485448/LM48510'}
    field: designation
    printed: 'LM485448/LM48510'
    right: 'LM48548/LM48510'
    evidence: *mate
  - section: 'tapered roller, inch'
    row: {designation: 'HM89446/HM894410'}
    field: designation
    printed: 'HM89446/HM894410'
    right: 'HM89446/HM89410'
    evidence: *mate
  - section: 'tapered roller, inch'
    row: {designation: '3982/39208'}
    field: designation
    printed: '3982/39208'
    evidence: "The sizes are those of cup 3920."
  - section: 'tapered roller, inch'
    row: {designation: '42375/42584'}
    field: static_rating_kn
    printed: 416
    evidence: "It repeats the row above; the flanged bearing of the same series and C prints 210 kN."
  - section: 'tapered roller, inch'
    row: {designation: '74525/74850Bcl.0'}
    field: bore_mm
    printed: 136.525
    evidence: "The row above gives the same cone a bore of 133.35 mm."
  - section: 'tapered roller, inch'
    row: {designation: 'JM736149/JM36110'}
    field: designation
    printed: 'JM736149/JM36110'
    right: 'JM736149/JM736110'
    evidence: *mate
  - section: 'tapered roller, double row, inch'
    row: {designation: 'LM4522546/LM522510DC'}
    field: designation
    printed: 'LM4522546/LM522510DC'
    right: 'LM522546/LM522510DC'
    evidence: *mate
  - section: 'tapered roller, double row, inch'
    row: {designation: '71450/7175D'}
    field: designation
    printed: '71450/7175D'
    evidence: "The number of the cup has lost a digit."
  - section: 'tapered roller, double row, inch'
    row: {designation: 'M231649/M23160D'}
    field: designation
    printed: 'M231649/M23160D'
    right: 'M231649/M231610D'
    evidence: *mate
  - section: 'tapered roller, double row, inch'
    row: {designation: 'M231649/M23160Dcl.3'}
    field: designation
    printed: 'M231649/M23160Dcl.3'
    right: 'M231649/M231610Dcl.3'
    evidence: *mate
  - section: tapered roller pairs
    row: {designation: '32222ADFT112'}
    field: mass_kg
    printed: 7.77
    evidence: "The figure is that of one bearing, not of the pair."
  - section: 'tapered roller, inch'
    row: {designation: '460/453A'}
    field: designation
    printed: '460/453A'
    evidence: "The widths are those of cup 33822 and its cones; it seems to have changed places with 33885/33822."
  - section: 'tapered roller, inch'
    row: {designation: '33889/33822'}
    field: outside_diameter_mm
    printed: 92.25
    evidence: "Koyo gives 95.25 mm for this cup."
