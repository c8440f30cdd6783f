"
The least that a sequence must define.
"
Class { #name : #Squares, #superclass : #SequenceableCollection }

Squares >> size [
	^ 3
]

Squares >> at: index [
	^ index * index
]

Squares >> species [
	^ Array
]
