"
Searches the inherited table in its own way.
"
Class { #name : #CaselessSet, #superclass : #Set }

CaselessSet >> scanFor: text [
	| slot |
	slot := text size \\ array size + 1.
	[ (array at: slot) isNil or: [ (array at: slot) sameAs: text ] ]
		whileFalse: [ slot := slot \\ array size + 1 ].
	^ slot
]

CaselessSet >> scanForEmptySlotFor: text [
	^ self scanFor: text
]

CaselessSet >> load [
	^ tally / array size
]
