Extension { #name : #OrderedCollection }

OrderedCollection >> swapEndsAndDropLast [
	array swap: firstIndex with: lastIndex.
	lastIndex := lastIndex - 1
]
