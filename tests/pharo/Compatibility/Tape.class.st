"
Reads in capitals what it wrote.
"
Class { #name : #Tape, #superclass : #ReadWriteStream }

Tape >> next [
	^ super next asUppercase
]
