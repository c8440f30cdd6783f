{ module 'objects_test'
  { use 'Standard' }

  Cell -> {
    class { refines Object }
    instance { behavior
      { item item: } -> variable
      { next next: } -> variable
    }
  }
  Owner -> {
    class { refines Cell }
    instance { behavior
      { label (private) label: (private) } -> variable
      postCopy -> [ self item: self item copy ]
    }
  }
  Other -> { class { refines Cell } }
  Heir -> { class { refines Owner Other } instance { behavior  postCopy -> alias Owner postCopy } }
  Row -> { class { refines Object } instance { behavior  { size size: | at: at:put: } -> variable } }
  Unique -> { class { refines Cell } instance { behavior  shallowCopy -> [ self ] } }
  Bare -> {
    class { refines CreateableObject }
    instance { behavior
      { size size: | at: at:put: } -> binary
      missing -> abstract
      refused -> undefined
    }
  }
  Label -> { class { refines CreatableObject PrintableObject } }
  Listener -> {
    class { refines CreatableObject }
    instance { behavior  doesNotUnderstand: -> [ :message | message ] }
  }

  ObjectTest -> {
    class { refines TestCase }
    instance { behavior
      testEquality -> [ | cell |
        cell := Cell new.
        self assert: { cell = cell. cell ~= cell. cell = Cell new. cell ~~ Cell new }
          equals: #(true false false true).
        self assert: cell hash equals: cell identityHash ]
      testPrinting -> [
        self assert: Cell new printString equals: 'a Cell'.
        self assert: Owner new displayString equals: 'an Owner'.
        self assert: (Owner new printStringLimitedTo: 4) equals: 'an O...etc...'.
        self assert: ({ nil. true. false. Cell } collect: [ :each | each printString ])
          equals: #('nil' 'true' 'false' 'Cell') ]
      testNil -> [ | absent present |
        absent := [ #absent ].
        present := [ :x | x + 1 ].
        self assert: { nil ifNil: absent. 1 ifNil: absent } equals: #(#absent 1).
        self assert: { nil ifNotNil: present. 1 ifNotNil: present. 1 ifNotNil: absent }
          equals: #(nil 2 #absent).
        self assert: { nil ifNil: absent ifNotNil: present. 1 ifNil: absent ifNotNil: present }
          equals: #(#absent 2).
        self assert: { nil ifNotNil: present ifNil: absent. 1 ifNotNil: present ifNil: absent }
          equals: #(#absent 2) ]
      testBooleans -> [ | table yes no |
        table := [ :operation |
          { operation value: false value: false. operation value: false value: true.
            operation value: true value: false. operation value: true value: true } ].
        self assert: (table value: [ :a :b | a & b ]) equals: #(false false false true).
        self assert: (table value: [ :a :b | a and: b ]) equals: #(false false false true).
        self assert: (table value: [ :a :b | a | b ]) equals: #(false true true true).
        self assert: (table value: [ :a :b | a or: b ]) equals: #(false true true true).
        self assert: (table value: [ :a :b | a xor: b ]) equals: #(false true true false).
        self assert: (table value: [ :a :b | a eqv: b ]) equals: #(true false false true).
        self assert: (table value: [ :a :b | a ==> [ b ] ]) equals: #(true true false true).
        yes := [ 1 ].
        no := [ 0 ].
        self assert: { true ifTrue: yes. false ifTrue: yes. true ifFalse: no. false ifFalse: no }
          equals: #(1 nil nil 0).
        self assert: { true ifTrue: yes ifFalse: no. false ifFalse: no ifTrue: yes } equals: #(1 0) ]
      testCases -> [ | cases |
        cases := { [ 1 ] -> [ #one ]. [ 2 ] -> [ #two ] }.
        self assert: (2 caseOf: cases) equals: #two.
        self assert: (3 caseOf: cases otherwise: [ #many ]) equals: #many.
        self should: [ 3 caseOf: cases ] raise: Error ]
      testRootsWorkAlone -> [
        self assert: Label new printString equals: 'a Label'.
        self assert: (Listener new at: 1 put: #x) printString equals: 'at: 1 put: #x'.
        self should: [ Bare new missing ] raise: SubclassResponsibility.
        self should: [ Bare new refused ] raise: ShouldNotImplement.
        self should: [ Bare new at: Bare new ] raise: SubscriptOutOfBounds.
        self should: [ (Bare basicNew: 1) at: 0 put: Bare new ] raise: Error withExceptionDo: [ :e |
          self assert: e messageText equals: 'a Bare cannot hold a Bare' ] ]
    }
  }

  ClosureTest -> {
    class { refines TestCase }
    instance { behavior
      testCull -> [
        self assert: ([ 0 ] cull: 1 cull: 2 cull: 3 cull: 4) equals: 0.
        self assert: ([ :a :b | a - b ] cull: 1 cull: 2 cull: 3 cull: 4) equals: -1.
        self assert: ([ :a :b :c :d | d ] cull: 1 cull: 2 cull: 3 cull: 4) equals: 4.
        self should: [ [ :a :b | ] cull: 1 ] raise: Error ]
      testManyArguments -> [
        self assert: ([ :a :b :c :d :e | a + e ] value: 1 value: 2 value: 3 value: 4 value: 5)
          equals: 6.
        self assert: ([ :a :b | { a. b } ] valueWithPossibleArgs: #(1)) equals: #(1 nil).
        self assert: ([ :a | a ] valueWithPossibleArgs: #(1 2)) equals: 1.
        self should: [ [ :a | ] valueWithArgs: #(1 2) ] raise: Error ]
      testLoopsOverStoredBlocks -> [ | n step below above |
        n := 0.
        step := [ n := n + 1 ].
        below := [ n < 3 ].
        above := [ n > 5 ].
        self assert: (below whileTrue: step) equals: nil.
        self assert: n equals: 3.
        above whileFalse: step.
        self assert: n equals: 6.
        self assert: (step doWhileTrue: below) equals: 7.
        self assert: (step doWhileFalse: [ n = 9 ]) equals: 9.
        below := [ step value < 12 ].
        below whileTrue.
        self assert: n equals: 12 ]
    }
  }

  CopyingTest -> {
    class { refines TestCase }
    instance { behavior
      testCopyAnswersTheCopyWhateverPostCopyAnswers -> [ | owner |
        owner := Owner new item: 'text' copy; yourself.
        self assert: owner copy class equals: Owner.
        self deny: owner copy item identicalTo: owner item.
        self assert: owner shallowCopy item identicalTo: owner item ]
      testDeepCopyKeepsSharingAndCycles -> [ | cell shared copy |
        shared := 'text' copy.
        cell := Cell new.
        cell item: { shared. shared. #name. 3 }; next: cell.
        copy := cell deepCopy.
        self deny: copy identicalTo: cell.
        self assert: copy next identicalTo: copy.
        self assert: copy item equals: cell item.
        self deny: (copy item at: 0) identicalTo: shared.
        self assert: (copy item at: 0) identicalTo: (copy item at: 1) ]
      testDeepCopyRehashes -> [ | set copy |
        set := Set new.
        20 timesRepeat: [ set add: Cell new ].
        copy := set deepCopy.
        self assert: (copy count: [ :each | copy includes: each ]) equals: 20.
        self assert: (copy count: [ :each | set includes: each ]) equals: 0 ]
      testDeepCopyLeavesAloneWhatIsShared -> [ | unique item |
        item := Cell new.
        unique := Unique new item: item; yourself.
        self assert: ({ unique. Bare new } deepCopy at: 0) identicalTo: unique.
        self assert: unique item identicalTo: item ]
    }
  }

  ReflectionTest -> {
    class { refines TestCase }
    instance { behavior
      testPerform -> [
        self assert: (3 perform: #between:and: with: 1 with: 5).
        self assert: (Array perform: #with:with:with:with: with: 1 with: 2 with: 3 with: 4)
          equals: #(1 2 3 4).
        self assert: (3 perform: #+ withArguments: #(4)) equals: 7.
        self assert: ((Message selector: #- argument: 1) sendTo: 3) equals: 2 ]
      testRespondsTo -> [
        self assert: { Cell new respondsTo: #item. Owner new respondsTo: #label. 3 respondsTo: 4 }
          equals: #(true false false).
        self assert: { Cell canUnderstand: #item. Cell respondsTo: #new. Cell respondsTo: #name }
          equals: #(true true true) ]
      testState -> [ | cell |
        cell := Owner new item: 1; next: 2; yourself.
        self assert: Heir allInstVarNames equals: #('item' 'next' 'label').
        self assert: Owner instVarNames equals: #('label').
        self assert: Heir instVarNames equals: #().
        self assert: { cell instVarAt: 0. cell instVarNamed: #next } equals: #(1 2).
        self should: [ cell instVarAt: 3 ] raise: SubscriptOutOfBounds.
        self should: [ cell instVarNamed: 'none' ] raise: Error ]
      testStoreString -> [
        self assert: (Cell new item: 'a'; next: Object new; storeString)
          equals: '(Cell basicNew item: ''a''; next: (Object basicNew yourself); yourself)'.
        self assert: ((Row basicNew: 1) at: 0 put: Cell; storeString)
          equals: '((Row basicNew: 1) at: 0 put: Cell; yourself)' ]
      testHierarchy -> [
        self assert: Heir superclass equals: Owner.
        self assert: Bare superclass superclass equals: nil.
        self assert: Heir superclasses equals: { Owner. Other }.
        self assert: (Heir allSuperclasses first: 4) equals: { Owner. Other. Cell. Object }.
        self assertCollection: Cell subclasses hasSameElements: { Owner. Other. Unique }.
        self assertCollection: Other withAllSubclasses hasSameElements: { Other. Heir }.
        self assert: { Heir inheritsFrom: Cell. Cell inheritsFrom: Cell. 3 isKindOf: 4 }
          equals: #(true false false) ]
      testClassByName -> [
        self assert: (Class named: 'Heir') identicalTo: Heir.
        self assert: (Class named: #Integer) identicalTo: Integer.
        self assert: (Class named: 'No such' ifAbsent: [ 0 ]) equals: 0 ]
    }
  }
}
