"""Which sites are alike, by their characteristics and never by their records (Hosking and Wallis 1997, chapter 4)."""
