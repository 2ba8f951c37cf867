sections:
  - name: precision-preloads
    publication: B2005E-3 Precision Bearings for Machine Tools
    like: preloads
    start: '^Table 1\. 4\(1\) Standard preloads'
    tables: 1
    # 00 | 10 | 5 | 15 | 30 | 6 | 20 | 50 | 100 | 30 | 80 | 145
    columns: _ bore_mm preload_kn@79C_S preload_kn@79C_L preload_kn@79C_M preload_kn@70C_S preload_kn@70C_L
      preload_kn@70C_M preload_kn@70C_H preload_kn@70_L preload_kn@70_M preload_kn@70_H
  - name: precision-preloads-series-72
    like: preloads
    start: '^Table 1\. 4\(2\) Standard preloads'
    tables: 1
    # 00 | 10 | 10 | 30 | 80 | 145 | 50 | 145 | 245
    columns: _ bore_mm preload_kn@72C_S preload_kn@72C_L preload_kn@72C_M preload_kn@72C_H preload_kn@72_L
      preload_kn@72_M preload_kn@72_H
  - name: precision-preloads-high-speed
    like: preloads
    start: '^Table 3\. 4 Standard preloads'
    tables: 1
    scale: {preload_kn: 0.001, bore_mm: 5}  # the bore is printed as its code
    # 06 | 195 | 345 | 295 | 685
    columns: bore_mm preload_kn@ACT_L preload_kn@ACT_M preload_kn@ACTB_L preload_kn@ACTB_M
