"
Uses the variables of its superclass.
"
Class { #name : #Scanner, #superclass : #ReadStream }

Scanner >> lookAhead: count [
	^ collection at: (position + count min: readLimit)
]
