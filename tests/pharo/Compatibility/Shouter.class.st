"
Reads in capitals, and counts its reads.
"
Class { #name : #Shouter, #superclass : #ReadStream, #instVars : [ 'reads' ] }

Shouter >> on: aString [
	super on: aString.
	reads := 0
]

Shouter >> next [
	reads := reads + 1.
	^ super next asUppercase
]

Shouter >> reads [
	^ reads
]
