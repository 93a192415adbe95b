"""Unfold-PCA (Burgas 2019) and kernel canonical variate analysis (Giantomassi et al.)."""
