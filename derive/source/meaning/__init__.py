"""What a law means: books write equations between quantities, and equations between numbers in customary units."""
