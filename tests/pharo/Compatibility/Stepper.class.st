"
Supplies only next, from Pharo's variables.
"
Class { #name : #Stepper, #superclass : #PositionableStream }

Stepper >> next [
	^ position < readLimit ifTrue: [ collection at: (position := position + 1) ]
]
