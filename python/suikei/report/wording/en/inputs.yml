labels:
  findings:
    code_corrected: A code with a wrong check digit was corrected
    code_from_list: Areas given by name were matched with their codes
    code_in_doubt: Some codes can be read in two ways. Check that they are the areas that you meant
    decimals_assumed: Points in counts were read as decimal points
    districts_recoded: Districts were carried over to their town's new code
    many_of_unknown_age: More than a tenth of a file's people are of unknown age
    name_in_doubt: A name fits several areas, so it was matched with none
    rates_for_unknown_area: Rates of demand for an unknown area were not used
    sexes_estimated: The table does not give the sexes, so men and women are estimates
    spellings_joined: Different spellings were taken as the same district
    zero_restored: A code's lost leading zero was restored
