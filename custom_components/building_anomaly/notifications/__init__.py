"""Problems and the weekly summary on phones and notify entities."""
