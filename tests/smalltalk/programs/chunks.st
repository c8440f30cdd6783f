'From Squeak5.3 of 1 January 2020 [latest update: #1] on 2 January 2020 at 3:04:05 pm'!
SystemOrganization addCategory: #Examples!
SharedPool subclass: #Limits
	instanceVariableNames: ''
	classVariableNames: 'Most'
	poolDictionaries: ''
	category: 'Examples'!
Object subclass: #Crier
	instanceVariableNames: 'last_cry count'
	classVariableNames: ''
	poolDictionaries: 'Limits'
	category: 'Examples'!
!Crier commentStamp: 'xy 1/2/2020 03:04' prior: 0!
I cry "loudly", don't I!!!
Object variableByteSubclass: #Bytes
	instanceVariableNames: ''
	classVariableNames: ''
	poolDictionaries: ''
	category: 'Examples'!

!Limits class methodsFor: 'class initialization' stamp: 'xy 1/2/2020 03:04'!
initialize
	Most _ 2! !

!Crier methodsFor: 'crying' stamp: 'xy 1/2/2020 03:04'!
cry
	"Loud!!"
	<loudness: 11 unit: 'dB>'>
	| text |
	<other>
	text _ 'hey!!', (String with: $!!).
	count:=Most.
	last_cry _ text.
	^last_cry!
odd
	^#($" $[ $] $. foo bar: at:put: + nil (1 -2) #[3] ; [ ) size!
sum: numbers
	^numbers inject: 0 into: [:sum :x || t | t:=x. sum+t]!
lines
	^'a
b'! !

"-- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- "!

Crier class
	instanceVariableNames: 'town'!

!Crier class methodsFor: 'accessing' stamp: ''!
town
	^town ifNil: [town _ #Bath]! !

Limits initialize!
Crier new cry displayNl "=> hey!!!!"!
Crier new odd printNl "=> 13"!
(Crier new sum: #(1 2)) printNl "=> 3"!
(Crier new lines at: 2) value printNl "=> 13"!
Crier town printNl "=> #Bath"!
| bytes |
bytes _ Bytes new: 2. bytes at: 1 put: 255.
((bytes at: 1) + (bytes at: 2)) printNl "=> 255"!
1e3 printNl "=> 1000"!
2r101e2 printNl "=> 20"!
(1e-2 * 100) printNl "=> 1"!
1.50s2 printNl "=> 1.50s2"!
(#(3s1 1.5e2) first + 1) printNl "=> 4.0s1"!
16r1F.8 printNl "=> 31.5"!
