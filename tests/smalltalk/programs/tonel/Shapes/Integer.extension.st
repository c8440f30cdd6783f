Extension { #name : #Integer }

{ #category : #'*Shapes' }
Integer >> asSquare [
	^ Square new side: self; yourself
]
