"""Which of the home's entities are best for a room and for the building, ranked by evidence."""
