-- No run counts on an observation after its evidence date.
select * from {{ ref('fct_projection_evidence') }}
where kind in ('five_year_changes', 'yearly_changes', 'births') and last_date > evidence_date
