subject: Year by year
settings:
  yearly_years:
    type: integer
    default: 15
    min: 0
    max: 50
    description: Years to project one at a time, in single ages. 0 leaves the yearly projection out.
  graduated_series:
    type: list
    description: >-
      Series counted in five-year groups that are to be projected year by year as well, such as `register`. Their single
      ages are estimates, and are marked `is_graduated`.
  yearly_few_areas:
    type: integer
    default: 200
    min: 0
    description: >-
      A series with fewer areas than this is backtested from every year, and runs the shipped scenarios year by year. A
      larger one is backtested from every fifth year, and runs your own scenarios and those named in `scenarios`.
