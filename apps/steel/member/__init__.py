"""`steel.member`: a prismatic beam, column or brace."""
