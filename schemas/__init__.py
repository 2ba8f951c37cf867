"""What a valid record is: columns, checks and the designation grammar."""
