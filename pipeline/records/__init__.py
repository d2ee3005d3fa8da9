"""From stored values to one screened record per station, variable and duration."""
