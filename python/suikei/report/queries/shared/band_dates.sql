select * from page_band_dates
order by series
