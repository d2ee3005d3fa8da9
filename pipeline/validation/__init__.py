"""Which method predicts a study's data best: fit on half the years, and score on the others."""
