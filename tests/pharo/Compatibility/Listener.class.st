"
Remembers what it is told.
"
Class { #name : #Listener, #superclass : #Object, #instVars : [ 'heard' ] }

Listener >> initialize [
	heard := #()
]

Listener >> heard [
	^ heard
]

Listener >> update: aspect [
	heard := heard copyWith: aspect
]
