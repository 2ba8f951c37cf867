# Misprints in the thrust bearing tables.
corrections:
  - section: thrust ball
    row: {designation: '51202'}
    field: width_mm
    printed: 11
    right: 12
    evidence: "ISO 104 gives this height, as do the other makers."
  - section: thrust ball
    row: {designation: '51317'}
    field: dynamic_rating_kn
    printed: 290
    evidence: "It exceeds the rating of the larger 51318 by half."
  - section: thrust ball
    row: {designation: '51317'}
    field: static_rating_kn
    printed: 716
    evidence: "It exceeds the rating of the larger 51318 by half."
  - section: thrust ball
    row: {designation: '51417FP'}
    field: outside_diameter_mm
    printed: 177
    right: 180
    evidence: &swapped "D and d1 have changed places: the facing page prints the size of ISO 104 under d1."
  - section: thrust ball
    row: {designation: ['51418FP', '51322', '51226']}
    field: outside_diameter_mm
    printed: 187
    right: 190
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51420FP', '51324']}
    field: outside_diameter_mm
    printed: 205
    right: 210
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51422FP'}
    field: outside_diameter_mm
    printed: 225
    right: 230
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51424FP', '51330MP', '51236MP', '51140FP']}
    field: outside_diameter_mm
    printed: 245
    right: 250
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51326MP'}
    field: outside_diameter_mm
    printed: 220
    right: 225
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51426FP', '51332M', '51238MP', '51144FP']}
    field: outside_diameter_mm
    printed: 265
    right: 270
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51128'}
    field: outside_diameter_mm
    printed: 178
    right: 180
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51228'}
    field: outside_diameter_mm
    printed: 197
    right: 200
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51328MP'}
    field: outside_diameter_mm
    printed: 235
    right: 240
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51130FP'}
    field: outside_diameter_mm
    printed: 188
    right: 190
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51230MP'}
    field: outside_diameter_mm
    printed: 212
    right: 215
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51430FP', '51336M', '51244MP']}
    field: outside_diameter_mm
    printed: 295
    right: 300
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51132FP'}
    field: outside_diameter_mm
    printed: 198
    right: 200
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51232MP', '51136FP']}
    field: outside_diameter_mm
    printed: 222
    right: 225
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51134FP'}
    field: outside_diameter_mm
    printed: 213
    right: 215
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51234MP', '51138FP']}
    field: outside_diameter_mm
    printed: 237
    right: 240
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51334M', '51240MP']}
    field: outside_diameter_mm
    printed: 275
    right: 280
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51338M'}
    field: outside_diameter_mm
    printed: 315
    right: 320
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51340M', '51248MP']}
    field: outside_diameter_mm
    printed: 335
    right: 340
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51148FP'}
    field: outside_diameter_mm
    printed: 297
    right: 300
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51152FP'}
    field: outside_diameter_mm
    printed: 317
    right: 320
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51252MP'}
    field: outside_diameter_mm
    printed: 355
    right: 360
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51156FP'}
    field: outside_diameter_mm
    printed: 347
    right: 350
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51256MP'}
    field: outside_diameter_mm
    printed: 375
    right: 380
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51160FP'}
    field: outside_diameter_mm
    printed: 376
    right: 380
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51260MP'}
    field: outside_diameter_mm
    printed: 415
    right: 420
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51164FP'}
    field: outside_diameter_mm
    printed: 396
    right: 400
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51264MP'}
    field: outside_diameter_mm
    printed: 435
    right: 440
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51168FP'}
    field: outside_diameter_mm
    printed: 416
    right: 420
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51268M'}
    field: outside_diameter_mm
    printed: 455
    right: 460
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51172MP'}
    field: outside_diameter_mm
    printed: 436
    right: 440
    evidence: *swapped
  - section: thrust ball
    row: {designation: ['51272M', '51184MP']}
    field: outside_diameter_mm
    printed: 495
    right: 500
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51176MP'}
    field: outside_diameter_mm
    printed: 456
    right: 460
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51180MP'}
    field: outside_diameter_mm
    printed: 476
    right: 480
    evidence: *swapped
  - section: thrust ball
    row: {designation: '51192MP'}
    field: outside_diameter_mm
    printed: 555
    right: 560
    evidence: *swapped
  - section: thrust ball
    row: {designation: '511/500MP'}
    field: outside_diameter_mm
    printed: 595
    right: 600
    evidence: *swapped
  - section: thrust ball
    row: {designation: '511/530MP'}
    field: outside_diameter_mm
    printed: 635
    right: 640
    evidence: *swapped
  - section: thrust ball
    row: {designation: '511/560MP'}
    field: outside_diameter_mm
    printed: 665
    right: 670
    evidence: *swapped
  - section: 'thrust ball, double direction'
    row: {bore_mm: 15}
    field: designation
    printed: '52205'
    right: '52405'
    evidence: "The row's sizes are those of this number."
  - section: 'thrust ball, double direction'
    row: {designation: ['52410', '52218']}
    field: oil_speed_rpm
    printed: 200
    evidence: "A digit is lost: it is below the speed with grease."
  - section: 'thrust ball, sphered seat'
    row: {designation: '53420FP'}
    field: dynamic_rating_kn
    printed: 565
    right: 365
    evidence: "51420FP, with the same balls and C0, prints this rating."
  - section: 'thrust ball, double direction, sphered seats'
    row: {designation: '54320'}
    field: dynamic_rating_kn
    printed: 132
    evidence: "It is about half the rating of 51320."
  - section: special roller thrust
    row: {designation: '81240M'}
    field: mass_kg
    printed: 66.8
    evidence: "It is copied from 85132M and exceeds a solid ring."
  - section: special roller thrust
    row: {designation: '85154M'}
    field: dynamic_rating_kn
    printed: 8239
    evidence: "Bearings of this size and C0 carry about 3200 kN."
  - section: roller and cage thrust assemblies
    row: {bore_mm: 90.06}
    field: designation
    printed: 'K81115M'
    right: 'K81118M'
    evidence: "The row's sizes are those of this number."
