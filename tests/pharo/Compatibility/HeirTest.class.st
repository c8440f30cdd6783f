"
See BaseTest.
"
Class { #name : #HeirTest, #superclass : #BaseTest }

HeirTest >> testInheritsNoTests [
	self assert: self class shouldInheritSelectors equals: false.
]
