"
Sets the inherited sort block.
"
Class { #name : #Ranking, #superclass : #SortedCollection }

Ranking class >> new: capacity [
	^ (super new: capacity) descend
]

Ranking >> descend [
	sortBlock := [ :left :right | left >= right ]
]

Ranking >> best [
	^ array at: firstIndex
]
