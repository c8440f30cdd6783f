Class {
	#name : #MatrixOfCasesTest,
	#superclass : #ParametrizedTestCase,
	#instVars : [ 'base', 'pair' ],
	#classVars : [ 'Seen' ],
	#category : #Compatibility
}

{ #category : #building }
MatrixOfCasesTest class >> testParameters [
	^ ParametrizedTestMatrix new
		forSelector: #base addOptions: { 2. [ 10 ] };
		addCase: { #pair -> 1 };
		addCase: { #pair -> 3 };
		yourself
]

{ #category : #accessing }
MatrixOfCasesTest >> base: aNumber [
	base := aNumber
]

{ #category : #accessing }
MatrixOfCasesTest >> pair: aNumber [
	pair := aNumber
]

{ #category : #running }
MatrixOfCasesTest >> runCase [
	self parametersToUse ifNotEmpty: [ ^ super runCase ].
	Seen := OrderedCollection new.
	super runCase.
	self assert: Seen asArray equals: #(2 6 10 30)
]

{ #category : #tests }
MatrixOfCasesTest >> testEveryCaseRuns [
	Seen add: base * pair
]
