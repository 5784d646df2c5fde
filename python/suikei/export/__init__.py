"""The marts as files: Parquet, CSV and a workbook."""
