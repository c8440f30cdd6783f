"
A user's own kind of number.
"
Class { #name : #Cents, #superclass : #Number, #instVars : [ 'count' ] }

Cents class >> count: anInteger [
	^ self new setCount: anInteger
]

Cents class >> one [
	^ self count: 100
]

Cents >> setCount: anInteger [
	count := anInteger
]

Cents >> asFraction [
	^ count / 100
]

Cents >> asFloat [
	^ self asFraction asFloat
]

Cents >> * aNumber [
	^ Cents count: (count * aNumber asFraction) rounded
]

Cents >> adaptToInteger: anInteger andSend: selector [
	^ anInteger perform: selector with: self asFraction
]

Cents >> adaptToFraction: aFraction andCompare: selector [
	^ selector
]

Cents >> printOn: aStream base: radix [
	count printOn: aStream base: radix.
	aStream nextPut: $c
]
