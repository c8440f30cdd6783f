"
Pharo's points, rectangles and margins.
"
Class { #name : #GeometryTest, #superclass : #TestCase }

GeometryTest >> testLinesAndTriangles [
	self assert: (0 @ 0 to: 4 @ 4 intersects: 0 @ 4 to: 4 @ 0).
	self deny: (0 @ 0 to: 1 @ 1 intersects: 0 @ 4 to: 4 @ 0).
	self assert: (0 @ 4 nearestPointOnLineFrom: 0 @ 0 to: 8 @ 8) equals: 2 @ 2.
	self assert: (1 @ 1 insideTriangle: 0 @ 0 with: 0 @ 4 with: 4 @ 0).
	self deny: (3 @ 3 insideTriangle: 0 @ 0 with: 0 @ 4 with: 4 @ 0).
	self assert: (3 @ 3 isInsideCircle: 0 @ 0 with: 4 @ 0 with: 0 @ 4).
	self deny: (5 @ 5 isInsideCircle: 0 @ 0 with: 4 @ 0 with: 0 @ 4).
]

GeometryTest >> testAreasOutside [
	self
		assert: ((0 @ 0 corner: 9 @ 9) areasOutside: (3 @ 3 corner: 20 @ 6))
		equals: { 0 @ 0 corner: 9 @ 3. 0 @ 6 corner: 9 @ 9. 0 @ 3 corner: 3 @ 6 }.
]

GeometryTest >> testMargins [
	| box margin |
	box := 10 @ 10 corner: 20 @ 20.
	margin := Margin left: 1 right: 2 top: 3 bottom: 4.
	self assert: (box expandBy: margin) equals: (9 @ 7 corner: 22 @ 24).
	self assert: (box insetBy: 6 @ 1) equals: (16 @ 11 corner: 16 @ 19).
]
