models:
  - name: dim_areas
    description: >
      The areas and their hierarchy, on today's boundaries: codes that ended in a merger are gone. One row per
      area_code.
    config:
      meta:
        needs: "any input with area codes"
    data_tests:
      - suikei.grain: {arguments: {columns: [area_code]}}
    columns:
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: area_name
        data_type: varchar
        description: The name, or the code where no input gives one.
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: parent_code
        data_type: varchar
        description: The area directly above. Null for a root.
      - name: prefecture_code
        data_type: varchar
        description: The prefecture that the area is, or lies in.
      - name: prefecture_name
        data_type: varchar
        description: That prefecture's name.
      - name: municipality_code
        data_type: varchar
        description: The municipality that the area is, or lies in.
      - name: latitude
        data_type: double
        description: Degrees north, as given in `areas`.
      - name: longitude
        data_type: double
        description: Degrees east, as given in `areas`.
      - name: depth
        data_type: integer
        description: Number of areas above this one.
