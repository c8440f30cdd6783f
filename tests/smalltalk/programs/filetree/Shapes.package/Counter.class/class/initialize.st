initialization
initialize
	Step := 5
