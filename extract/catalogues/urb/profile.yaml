maker: URB
publications:
  - name: URB General Catalogue
