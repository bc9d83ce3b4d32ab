"""The Processing provider ``ecopattern``."""
