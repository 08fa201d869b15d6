"""Problems and assignments: their files, their chains and their variants."""
