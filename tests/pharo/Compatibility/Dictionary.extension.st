Extension { #name : #Dictionary }

Dictionary >> negateAt: key [
	(array at: (self findElementOrNil: key)) ifNotNil: [ :entry | entry value: entry value negated ].
	^ tally
]
