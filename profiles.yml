# `suikei build` runs on this same profile, in a scratch folder.
suikei:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('SUIKEI_BUILD_DIR', 'target') }}/suikei.duckdb"
      # Two models at a time.
      threads: 2
      attach:
        - path: "{{ env_var('SUIKEI_BUILD_DIR', 'target') }}/work.duckdb"
          alias: work
      config_options:
        # Without this, the file does not open in the DuckDB 1.x that many BI drivers embed.
        storage_compatibility_version: v1.0.0
      settings:
        # Text here repeats, so a dictionary suits it, and trying FSST first costs a seventh of the writing. Packing
        # fractional persons with ALPRD costs a tenth of a large build, to save a tenth of its file.
        # DuckDB ignores this as a config option.
        disabled_compression_methods: fsst,alprd
      plugins:
        - module: suikei.warehouse.plugin
          alias: suikei
