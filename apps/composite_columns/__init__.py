"""Steel and concrete acting together: encased and filled members, and the transfer of load between the two."""
