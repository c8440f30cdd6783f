"
Supplies only nextPut:.
"
Class { #name : #Sink, #superclass : #Stream, #instVars : [ 'taken' ] }

Sink >> nextPut: anObject [
	taken := self taken copyWith: anObject
]

Sink >> taken [
	^ taken ifNil: [ '' ]
]
