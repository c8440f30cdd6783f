"
Changes the inherited counts.
"
Class { #name : #Votes, #superclass : #Bag }

Votes >> double: choice [
	contents at: choice put: (contents at: choice) * 2
]
