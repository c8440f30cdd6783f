"
Adds to the text that it was given.
"
Class { #name : #Refusal, #superclass : #Error }

Refusal >> messageText [
	^ 'no: ', super messageText
]
