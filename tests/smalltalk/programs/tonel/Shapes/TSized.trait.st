Trait { #name : #TSized, #category : #Shapes }

TSized >> area [ ^ self explicitRequirement ]
TSized >> isLarge [ ^ self area > 50 ]
TSized >> describe [ ^ 'sized' ]
