"""What a survey holds, and what that means for the results."""
