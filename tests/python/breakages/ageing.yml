elderly_factors_add_up: update marts.fct_elderly_change set death_survival_pct = death_survival_pct + 1e-7
