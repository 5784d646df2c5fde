models:
  - name: dim_sources
    description: >
      The files that this warehouse was built from. One row per file read.
    config:
      meta:
        needs: "any input file"
    data_tests:
      - suikei.grain: {arguments: {columns: [file, sha256]}}
    columns:
      - name: file
        data_type: varchar
        description: The path as it was given. A file inside a zip archive follows the path of the archive.
      - name: layout
        data_type: varchar
        description: The layout that the file was recognised as.
      - name: sha256
        data_type: varchar
        description: The SHA-256 checksum of the file's bytes.
      - name: rows
        data_type: bigint
        description: Rows that the file gave to the input tables.
      - name: tables
        data_type: varchar
        description: The input tables that it filled, separated by commas.
