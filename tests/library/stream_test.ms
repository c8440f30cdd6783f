{ module 'stream_test'
  { use 'Standard' }

  "Has only what a subclass must supply."
  Countdown -> {
    class { refines GettableStream }
    instance { behavior
      { peek peek: } -> variable
      atEnd -> [ self peek isNil ]
      next -> [ | number |
        number := self peek.
        self atEnd ifFalse: [ self peek: (number > 1 ifTrue: [ number - 1 ]) ].
        number ]
    }
  }

  "Counts the elements of all the instances that are made."
  CountedArray -> {
    class { refines Array }
    class { behavior
      { allocated allocated: } -> variable
      new: -> [ :size | self allocated: self allocated + size. super new: size ]
    }
  }

  ReadStreamTest -> {
    class { refines TestCase }
    instance { behavior
      testElements -> [ | in |
        in := #(1 2) readStream.
        self
          assert: { in peek. in next. in next. in atEnd. in next. in peek }
          equals: #(1 1 2 true nil nil).
        self assert: { in peekBack. in back. in position } equals: #(2 2 1) ]
      testRuns -> [ | in |
        in := 'ab, cd<>ef gh' readStream.
        self assert: (in upTo: $,) equals: 'ab'.
        self assert: (in skipSeparators; upToAll: '<>') equals: 'cd'.
        self assert: (in peek: 2) equals: 'ef'.
        self assert: (in nextWhile: #isLetter) equals: 'ef'.
        self assert: (in next: 9) equals: ' gh'.
        self assert: in upToEnd equals: ''.
        self assert: (in reset; upToAll: 'zz') equals: in contents ]
      testReadingInto -> [ | in |
        in := 'abcde' readStream.
        self assert: { in nextMatchAll: 'ax'. in nextMatchAll: 'ab' } equals: #(false true).
        self
          assert: { in nextInto: (String new: 2). in nextInto: (String new: 2) }
          equals: #('cd' 'e') ]
      testSkipping -> [ | in |
        in := 'aaab.c' readStream.
        self
          assert: { in match: 'aab'. in peekFor: $x. in peekFor: $.. in skipTo: $z }
          equals: #(true false true false).
        self assert: (in skip: -99) position equals: 0.
        self should: [ in position: 7 ] raise: SubscriptOutOfBounds ]
      testAnySequence -> [
        self assert: ((1 to: 5) readStream next; upTo: 4) equals: #(2 3).
        self
          assert: (#(1 2 3) asOrderedCollection readStream next: 2)
          equals: #(1 2) asOrderedCollection.
        self assert: (ReadStream on: 'abcd' from: 1 to: 2) upToEnd equals: 'bc' ]
      testSubclassGetsTheProtocol -> [ | in |
        in := Countdown new peek: 7; yourself.
        self assert: { in next: 2. in upTo: 3. in upToEnd } equals: #((7 6) (5 4) (2 1)) ]
    }
  }

  WriteStreamTest -> {
    class { refines TestCase }
    instance { behavior
      testText -> [
        self
          assert: (String streamContents: [ :out |
            out << 'a' << $b << 3 << #('c' 4); space; print: 'd'; tab; display: #e; cr ])
          equals: 'ab3c4 ''d''', String tab, 'e', String lf ]
      testAnySequence -> [
        self
          assert: (Array streamContents: [ :out | out nextPut: nil; nextPutAll: 'a'; << 3 ])
          equals: #(nil $a 3).
        self
          assert: (ByteArray streamContents: [ :out | out next: 2 put: 7; << 'é' ])
          equals: #[7 7 195 169].
        self
          assert: (OrderedCollection streamContents: [ :out | out nextPutAll: #(1 1) asSet ])
          equals: (OrderedCollection with: 1) ]
      testLiteralsStayAsTheyAre -> [
        self assert: ((WriteStream with: 'ab') nextPut: $c; contents) equals: 'abc'.
        self assert: ('' writeStream nextPutAll: 'x'; contents) equals: 'x' ]
      testPositioning -> [ | out |
        out := String new writeStream.
        self assert: (out nextPutAll: 'a, b, '; skip: -2; contents) equals: 'a, b'.
        self assert: (out setToEnd; ensureASpace; size) equals: 6.
        self assert: (out reset; nextPut: $x; contents) equals: 'x' ]
      testReadingWhatWasWritten -> [ | both |
        both := ReadWriteStream on: String new.
        both nextPutAll: 'abcd'.
        self assert: both atEnd.
        self assert: (both reset; next: 2) equals: 'ab'.
        self assert: (both nextPut: $X; next) equals: $d.
        self assert: (both position: 1; contents) equals: 'abXd' ]
      testGrowthIsLinear -> [
        #(300 3000) do: [ :size |
          CountedArray allocated: 0.
          CountedArray streamContents: [ :out |
            size // 2 timesRepeat: [ out nextPut: 1; nextPutAll: #(2) ] ].
          self assert: (CountedArray allocated between: size and: size * 6) ] ]
    }
  }
}
