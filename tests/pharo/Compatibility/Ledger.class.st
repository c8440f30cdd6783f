"
Changes the Associations in the inherited table.
"
Class { #name : #Ledger, #superclass : #IdentityDictionary }

Ledger >> credit: key [
	| slot |
	slot := self findElementOrNil: key.
	(array at: slot)
		ifNil: [ self atNewIndex: slot put: key -> 1 ]
		ifNotNil: [ :entry | entry value: entry value + 1 ]
]
