"""The numerical methods behind identification. Everything here works on batches of problems."""
