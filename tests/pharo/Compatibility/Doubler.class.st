"
Writes each element twice.
"
Class { #name : #Doubler, #superclass : #WriteStream }

Doubler >> nextPut: anObject [
	super nextPut: anObject.
	^ super nextPut: anObject
]

Doubler >> room [
	^ writeLimit - position
]
