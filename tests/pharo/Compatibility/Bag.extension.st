Extension { #name : #Bag }

Bag >> halve: element [
	contents at: element put: (contents at: element) // 2
]
