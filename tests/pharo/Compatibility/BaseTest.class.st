"
Its test would fail in HeirTest, which has tests of its own and so does not inherit it.
"
Class { #name : #BaseTest, #superclass : #TestCase }

BaseTest >> testRunsOnlyHere [
	self assert: self class equals: BaseTest.
]
