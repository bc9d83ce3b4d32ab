"""Tables as people save them: read to the numbers that were meant, or refused with the row and the reason."""
