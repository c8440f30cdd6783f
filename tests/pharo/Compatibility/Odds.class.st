"
A subclass of Fraction that reads its variables.
"
Class { #name : #Odds, #superclass : #Fraction }

Odds >> against [
	^ denominator - numerator
]
