"
An error that words itself as Pharo's own do.
"
Class { #name : #NoSuchColour, #superclass : #NotFound }

NoSuchColour >> standardMessageText [
	^ 'no colour is called ', object
]
