"""What each analysis says in its report: the finding, the figures, the tables and the methods."""
