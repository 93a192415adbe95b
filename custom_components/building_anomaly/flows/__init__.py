"""The dialogs behind `config_flow.py`, and the rooms that they propose."""
