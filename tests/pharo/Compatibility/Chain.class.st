"
Chains its links by hand.
"
Class { #name : #Chain, #superclass : #LinkedList }

Chain >> cutAfterFirst [
	firstLink nextLink: nil.
	lastLink := firstLink
]
