"""Fingerprints of single sensors from a pretrained embedding (Bode et al.)."""
