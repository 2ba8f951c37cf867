corrections:
  - {section: four-row cylindrical, row: {bore_mm: 190}, field: designation, printed: FC3954200, right: FC3854200,
     evidence: "the number spells a fifth of the bore, which is 190 on both pages and in the references."}
  - {section: four-row cylindrical, row: {width_mm: 218}, field: designation, printed: FC4872290, right: FC4872218,
     evidence: &swapped "the number ends in the width, and the two rows of 240 x 360 have each other's."}
  - {section: four-row cylindrical, row: {width_mm: 290}, field: designation, printed: FC4872218, right: FC4872290,
     evidence: *swapped}
  - {section: 'four-row tapered, without spacers', row: {designation: FTWS0077}, field: outside_diameter_mm,
     printed: 711.525, right: 771.525, evidence: "the inch four-row table prints 771.525 for this bore and width."}
  - {section: 'four-row tapered, sealed', row: {bore_mm: 682.625}, field: mass_kg, printed: 651,
     evidence: "it is a third of a solid ring's, where its neighbours have two thirds."}
  - {section: spherical roller, row: {width_mm: 109}, field: designation, printed: 23134CA, right: 24134CA,
     evidence: &series_241 "170 x 280 x 109 is series 241; the number repeats the row above."}
  - {section: spherical roller, row: {width_mm: 109}, field: designation, printed: 23134CAK, right: 24134CAK,
     evidence: *series_241}
  - {section: split spherical, row: {designation: SSRB0007}, field: bore_mm, printed: 400, reject: true,
     evidence: "the number repeats that of the row above, which has other sizes."}
  - {section: double-row angular contact, row: {designation: 4024X2D}, field: outside_diameter_mm, printed: 190,
     reject: true, evidence: "the number repeats that of an earlier row, whose outside diameter is the standard one."}
  - {section: spherical roller thrust, row: {bore_mm: 140}, field: designation, printed: 24928E, right: 29428E,
     evidence: "140 x 280 x 85 is size 28 of series 294."}
