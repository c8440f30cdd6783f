running
run
	(self new next; next) halved printNl "=> 5"
