"
Counts its stores, and answers 0 for an absent key.
"
Class { #name : #Tally, #superclass : #Dictionary, #instVars : [ 'stores' ] }

Tally >> initialize: capacity [
	super initialize: capacity.
	stores := 0
]

Tally >> stores [
	^ stores
]

Tally >> at: key [
	^ self at: key ifAbsent: [ 0 ]
]

Tally >> at: key put: value [
	stores := stores + 1.
	^ super at: key put: value
]
