"
A square, or ""box"".
"
Class {
	#name : #Square,
	#superclass : #Shape,
	#traits : 'TNamed @ {#plainName->#name} + TSized - {#describe}',
	#classTraits : 'TNamed classTrait + TSized classTrait',
	#instVars : [
		'side'
	],
	#category : #'Shapes-Core'
}

{ #category : #accessing }
Square >> side: aNumber [
	"Brackets in here, like ] and $], do not end the method."
	side := aNumber.
	^ { $]. ']'. $" } size
]

{ #category : #accessing }
Square >> area [
	^ side * side * Unit
]

{ #category : #accessing }
Square >> name [
	^ 'square ' , self plainName
]

{ #category : #running }
Square class >> run [
	| square |
	square := self new.
	(square side: 3) printNl. "=> 3"
	square area printNl. "=> 90"
	square rename: 'one'.
	square describe displayNl. "=> I am square one"
	square isLarge printNl. "=> true"
	self kind printNl. "=> #named"
	4 asSquare area printNl "=> 160"
]
