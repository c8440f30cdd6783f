"
Offers commands.
"
Class {
	#name : #Menu,
	#superclass : #Object,
	#instVars : [ 'title' ],
	#category : #'Compatibility-Fixtures'
}

{ #category : #commands }
Menu class >> about [
	<command: 'About' order: 1 >
	^ 'about'
]

{ #category : #commands }
Menu >> at: index [
	<command: 'Choose' order: 2>
	<weights: #(1.5s1 $a)>
	^ index
]

{ #category : 'file commands' }
Menu >> open [
	<command: 'Open' order: 1>
	^ self class about size
]
