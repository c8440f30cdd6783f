"
Passes over elements that it already has.
"
Class { #name : #UniqueList, #superclass : #OrderedCollection }

UniqueList >> addLast: item [
	(self includes: item) ifFalse: [ super addLast: item ].
	^ item
]
