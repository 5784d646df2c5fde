"""Running dbt on the inputs, publishing the result, and opening it again."""
