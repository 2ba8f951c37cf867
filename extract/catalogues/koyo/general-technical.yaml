# The technical chapters of B2001E-7. Their tolerances, clearances and fits are read by the files in standards/.
sections:
  - name: 'general: selection and life'
    publication: B2001E-7 Ball & Roller Bearings
    start: '.'
    ignore: contents, life and load factors and worked examples, with no product table
  - name: 'general: numbering'
    start: '^6-1 Boundary dimensions$'
    ignore: series codes and examples of bearing numbers
  - name: 'general: other tolerances'
    start: '^7-1 Tolerances and tolerance classes for bearings$'
    ignore: tolerances of chamfers, flanges and special bearings, and tables whose headers are scrambled
  - name: 'general: speeds, seats and clearances'
    start: '^8-1 Correction of limiting speed$'
    ignore: speed and friction factors, and seats and clearances for special applications
  - name: 'general: preload to failures'
    start: '^11-1 Purpose of preload$'
    ignore: preloads, lubricants, materials, mounting data, cage ranges and load factors
  - name: 'general: symbols'
    publication: B2001E-7 reference insert
    start: '.'
    ignore: a glossary of old and new tolerance symbols
