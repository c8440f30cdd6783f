Extension { #name : #Float }

Float >> turnsAsRadians [
	^ self * Twopi
]
