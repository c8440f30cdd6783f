Trait {
	#name : #TNamed,
	#instVars : [ 'name' ],
	#category : #Shapes
}

TNamed classSide >> kind [ ^ #named ]
TNamed >> name [ ^ name ]
TNamed >> rename: aString [ name := aString ]
TNamed >> describe [ ^ 'I am ' , self name ]
