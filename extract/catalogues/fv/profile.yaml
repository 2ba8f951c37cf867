maker: FV
publications:
  - name: FV Rolling Mill Bearings
