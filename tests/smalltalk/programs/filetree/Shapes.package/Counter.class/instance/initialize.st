initialization
initialize
	count := 0
