"The lines of a string."
{ module 'PharoLines'
  { use 'Standard' }

  { extend String instance { behavior
    lineIndicesDo: -> [ :block | | in |
      "The block takes a line's first index, and its last without and with the line end."
      in := self readStream.
      [ in atEnd ] whileFalse: [ | start |
        start := in position.
        block value: start + 1 value: start + in nextLine size value: in position ].
      self ]
    lineNumber: -> [ :number | self lines at_: number ifAbsent: [ nil ] ]
    lineNumberCorrespondingToIndex: -> [ :index |
      "The number of the line that holds the character at that index."
      (self first: (index min: self size)) lines size max: 1 ]
    lineCorrespondingToIndex: -> [ :index |
      index > self size ifTrue: [ ^'' ].
      self lineNumber: (self lineNumberCorrespondingToIndex: index) ]
    trimLineSpaces -> [ String cr join: (self lines collect: [ :line | line trimRight ]) ]

    withNoLineLongerThan_: -> [ :width |
      "Lines lose their indentation, and keep their ends. A word that is too long is cut."
      (width isNumber and: [ width >= 1 ]) ifFalse: [ ^self error: 'the width must be at least 1' ].
      String streamContents: [ :out |
        self lineIndicesDo: [ :start :stop :end |
          (self copyFrom_: start to: stop) trimLeft wrapTo: width on: out.
          out nextPutAll: (self copyFrom_: stop + 1 to: end) ] ] ]

    wrapTo:on: (private) -> [ :width :out | | rest |
      rest := self.
      [ rest size > width ] whileTrue: [ | cut |
        cut := rest findLast: [ :each | each isSeparator ] startingAt: width.
        cut < 0 ifTrue: [ cut := width ].
        out nextPutAll: (rest first: cut).
        rest := (rest allButFirst: cut) trimLeft.
        rest isEmpty ifFalse: [ out cr_ ] ].
      out nextPutAll: rest ]
  } }
}
