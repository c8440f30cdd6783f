"
The least that a stream to read must define.
"
Class { #name : #Countdown, #superclass : #Stream, #instVars : [ 'left' ] }

Countdown >> initialize [
	left := 3
]

Countdown >> atEnd [
	^ left = 0
]

Countdown >> next [
	^ (left := left - 1) + 1
]
