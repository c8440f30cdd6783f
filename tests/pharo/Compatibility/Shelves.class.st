"
Overrides that would go round in circles if the library sent what it usually does.
"
Class { #name : #Shelves, #superclass : #Dictionary }

Shelves >> do: block [
	self valuesDo: [ :shelf | shelf do: block ]
]

Shelves >> at: key put: shelf [
	^ (self add: key -> shelf asArray) value
]

Shelves class >> withAll: shelves [
	^ self newFrom: shelves
]
