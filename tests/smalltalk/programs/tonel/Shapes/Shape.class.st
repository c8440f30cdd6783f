Class {
	#name : 'Shape',
	#superclass : 'Object',
	#classVars : [
		'Unit'
	],
	#category : 'Shapes',
	#package : 'Shapes'
}

{ #category : 'class initialization' }
Shape class >> initialize [
	Unit := 10
]
