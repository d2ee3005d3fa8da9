"""Every finding code, one module per step. A finding is a row that says what was left out, repaired or doubted."""
