"
Paths, and files in memory.
"
Class { #name : #PathProtocolTest, #superclass : #TestCase }

PathProtocolTest >> testPaths [
	| path |
	path := Path / 'a' / 'b/../c.tar.gz'.
	self assert: path canonicalize fullName equals: '/a/c.tar.gz'.
	self assert: { path base. path extension } equals: #('c.tar' 'gz').
	self assert: (path canonicalize relativeTo: Path / 'a/d') equals: Path * '../c.tar.gz'.
	self assert: (Path * 'a' / 'b') printString equals: 'Path * ''a'' / ''b'''.
]

PathProtocolTest >> testTheEmptyNameIsNoFile [
	self deny: '' asFileReference exists; deny: (FileSystem memory referenceTo: '') exists.
]

PathProtocolTest >> testALocatorKeepsItsOrigin [
	| locator |
	locator := FileLocator imageDirectory / 'a' / 'b'.
	self assert: locator printString equals: '{imageDirectory}/a/b'.
	self assert: locator resolve equals: 'a/b' asFileReference.
]

PathProtocolTest >> testEachMemoryIsApart [
	| file |
	file := FileSystem memory / 'note'.
	file writeStreamDo: [ :out | out << 'élève' ].
	self assert: { file contents. file size. file printString } equals: #('élève' 7 'memory:///note').
	self deny: (FileSystem memory / 'note') exists.
]

PathProtocolTest >> testAFileInMemoryEndsWhereItsWriterStands [
	| file |
	file := FileSystem memory / 'note'.
	file writeStreamDo: [ :out | out << 'long' ]; writeStreamDo: [ :out | out << 'a' ].
	file writeStreamDo: [ :out | out setToEnd; << 'b' ].
	self assert: file contents equals: 'ab'.
]

PathProtocolTest >> testTrees [
	| root other |
	root := FileSystem memory root.
	other := FileSystem memory root.
	#('a/x.st' 'a/b/y.st' 'z.md') do: [ :name | (root / name) ensureCreateFile ].
	self assert: (root allChildren collect: #basename) equals: #('/' 'a' 'z.md' 'b' 'x.st' 'y.st').
	root / 'a' moveTo: other.
	self assert: ((other allChildrenMatching: '*.st') collect: #fullName) equals: #('/a/x.st' '/a/b/y.st').
	root / 'z.md' copyTo: 'w.md'.
	self assert: root childNames equals: #('w.md' 'z.md').
]

PathProtocolTest >> testRefusals [
	| root |
	root := FileSystem memory root.
	#('a/x' 'y') do: [ :name | (root / name) ensureCreateFile ].
	self should: [ (root / 'a') delete ] raise: DirectoryIsNotEmpty.
	self should: [ (root / 'b/c') createDirectory ] raise: DirectoryDoesNotExist.
	self should: [ (root / 'b') contents ] raise: FileDoesNotExistException.
	self should: [ root / 'y' moveTo: root / 'a/x' ] raise: FileExists.
	self should: [ root / 'a' moveTo: root / 'a/inner' ] raise: FileException.
	self assert: root allChildren size equals: 4.
]
