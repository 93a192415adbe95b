"""Classifiers of feature vectors, with scikit-learn's `fit`, `decision_function` and `predict`."""
