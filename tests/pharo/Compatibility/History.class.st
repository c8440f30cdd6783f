"
Works on the inherited storage.
"
Class { #name : #History, #superclass : #OrderedCollection, #instVars : [ 'capacity' ] }

History >> setCollection: storage [
	super setCollection: storage.
	capacity := storage size
]

History >> initialize [
	self error: 'Pharo does not send this'
]

History >> forgetAllBut: count [
	firstIndex := lastIndex - count + 1
]

History >> bounds [
	^ { firstIndex. lastIndex. array size. capacity }
]

History >> indexOf: target [
	^ self indexOf: target ifAbsent: [ #never ]
]
