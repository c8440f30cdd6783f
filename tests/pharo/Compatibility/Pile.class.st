"
The least that a collection which grows must define.
"
Class { #name : #Pile, #superclass : #Collection, #instVars : [ 'items' ] }

Pile >> initialize [
	items := OrderedCollection new
]

Pile >> add: item [
	^ items add: item
]

Pile >> remove: item ifAbsent: block [
	^ items remove: item ifAbsent: block
]

Pile >> do: block [
	items do: block
]
