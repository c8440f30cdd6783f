Class { #name : #BaselineOfShapes, #superclass : #BaselineOf, #category : #Shapes }

BaselineOfShapes >> baseline: spec [
	<baseline>
	spec for: #common do: [ thisContext become: Metacello new ]
]
