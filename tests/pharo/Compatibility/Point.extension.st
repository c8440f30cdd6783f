Extension { #name : #Point }

Point >> swapCoordinates [
	| old |
	old := x.
	x := y.
	y := old
]
