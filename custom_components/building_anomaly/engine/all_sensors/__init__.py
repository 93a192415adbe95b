"""Every sensor against its own fingerprint, with nothing to configure."""
