"
Tells which kind of number it has met.
"
Class { #name : #Adapter, #superclass : #Object }

Adapter >> adaptToInteger: number andSend: selector [
	^ #integer
]

Adapter >> adaptToNumber: number andSend: selector [
	^ #other
]
