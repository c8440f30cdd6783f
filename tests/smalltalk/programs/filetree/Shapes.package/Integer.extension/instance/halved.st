*Shapes
halved
	^ self // 2
