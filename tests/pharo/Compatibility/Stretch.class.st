"
Changes the inherited bounds, and has a `step` of its own beside the inherited one.
"
Class { #name : #Stretch, #superclass : #Interval, #instVars : [ 'step' ] }

Stretch >> lengthen [
	step := #own.
	stop := stop + self increment
]

Stretch >> step [
	^ step
]
