"
A kind of string.
"
Class { #name : #Word, #superclass : #String }

Word >> shout [
	^ self asUppercase, '!'
]
