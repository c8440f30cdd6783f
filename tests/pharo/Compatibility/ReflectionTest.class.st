Class {
	#name : #ReflectionTest,
	#superclass : #TestCase,
	#category : #Compatibility
}

{ #category : #tests }
ReflectionTest >> testCommentsAndProtocols [
	self assert: Menu comment equals: 'Offers commands.'.
	self deny: self class hasComment.
	self assert: Menu category equals: #'Compatibility-Fixtures'.
	self assert: (Menu >> #open) protocol equals: #'file commands'.
	self assert: (Menu selectorsInProtocol: #commands) equals: #(at:).
	self assert: (Menu class >> #about) protocol equals: #commands
]

{ #category : #tests }
ReflectionTest >> testHierarchy [
	self assert: Object superclass isNil.
	self assert: self class superclass identicalTo: TestCase.
	self assert: Menu withAllSuperclasses asArray equals: { Menu. Object }.
	self assert: (TestCase subclasses includes: self class)
]

{ #category : #tests }
ReflectionTest >> testMetaclasses [
	self assert: Menu class printString equals: 'Menu class'.
	self assert: Menu class identicalTo: Menu new class class.
	self deny: Menu class equals: Object class.
	self assert: Menu class superclass identicalTo: Object class.
	self assert: Menu class class identicalTo: Metaclass.
	self assert: Menu class instanceSide identicalTo: Menu.
	self assert: (Menu class isMeta and: [ Menu isMeta not ]).
	self assert: (Menu class inheritsFrom: Class).
	self assert: Menu class selectors equals: #(about).
	self assert: (Smalltalk classNamed: 'Menu class') identicalTo: Menu class
]

{ #category : #tests }
ReflectionTest >> testPragmas [
	| commands |
	commands := Pragma allNamed: #command:order: in: Menu sortedByArgument: 2.
	self assert: (commands collect: #methodSelector) equals: #(open at:).
	self assert: commands first printString equals: '<command: ''Open'' order: 1>'.
	self assert: (commands last argumentNamed: #command) equals: 'Choose'.
	self assert: (Menu new perform: commands last methodSelector with: 7) equals: 7.
	self assert: ((Menu >> #at:) pragmaAt: #weights:) arguments equals: #(#(1.5s1 $a)).
	self assert: (Pragma allNamed: #command:order: from: Menu class to: Object class) size equals: 1.
	self assert: (Pragma allNamed: #command:order:) size equals: 3
]

{ #category : #tests }
ReflectionTest >> testSlots [
	| menu |
	menu := Menu new.
	(Menu slotNamed: #title) write: 'File' to: menu.
	self assert: (Menu allSlots first read: (Menu newFrom: menu)) equals: 'File'
]

{ #category : #tests }
ReflectionTest >> testGlobalIsNilUntilItIsSet [
	self deny: (Smalltalk includesKey: #SetLate).
	self assert: SetLate isNil.
	Smalltalk at: #SetLate put: 1.
	self assert: SetLate equals: 1
]

{ #category : #tests }
ReflectionTest >> testVariablesOfLibraryClasses [
	| interval set |
	interval := 1 to: 3.
	interval instVarNamed: #stop put: 5; instVarAt: 3 put: 2.
	self assert: interval asArray equals: #(1 3 5).
	self assert: Interval instSize equals: 3.
	self assert: ((1 -> 2) instVarNamed: #key put: 7; yourself) equals: 7 -> 2.
	set := Set with: 1.
	set instVarAt: 1 put: (set instVarAt: 1).
	self assert: set asArray equals: #(1)
]
