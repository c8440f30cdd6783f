"Two-dimensional tables."
{ module 'PharoMatrices'
  { use 'Standard' }

  "A table of elements, with rows and columns counted from 1. It enumerates row by row."
  Array2D -> {
    class { refines Collection }
    instance { behavior
      { _numberOfRows _numberOfRows: } -> variable
      { _numberOfColumns _numberOfColumns: } -> variable
      { _contents _contents: } -> variable

      size -> [ self _contents size ]
      rowCount -> [ self _numberOfRows ]
      columnCount -> [ self _numberOfColumns ]
      numberOfRows -> [ self _numberOfRows ]
      numberOfColumns -> [ self _numberOfColumns ]
      rows:columns:contents: -> [ :rows :columns :elements |
        rows * columns = elements size ifFalse: [ elements errorSizeMismatch ].
        self _numberOfRows: rows; _numberOfColumns: columns; _contents: elements asArray; yourself ]
      extent -> [ self columnCount @ self rowCount ]

      at:at: -> [ :row :column | self _contents at: (self cellAt: row at: column) ]
      at:at:put: -> [ :row :column :element |
        self _contents at: (self cellAt: row at: column) put: element ]
      at:at:ifInvalid: -> [ :row :column :default |
        ((row between: 1 and: self rowCount) and: [ column between: 1 and: self columnCount ])
          ifTrue: [ self at: row at: column ]
          ifFalse: [ default ] ]
      at:at:incrementBy: -> [ :row :column :amount |
        self _contents at: (self cellAt: row at: column) incrementBy: amount ]
      atAllPut: -> [ :element | self _contents atAllPut: element. self ]
      replaceAll:with: -> [ :old :new | self _contents replaceAll: old with: new. self ]
      swap:at:with:at: -> [ :row :column :otherRow :otherColumn |
        self _contents
          swap: (self cellAt: row at: column) with: (self cellAt: otherRow at: otherColumn).
        self ]
      indexOf_: -> [ :target |
        "A Point of row and column."
        self indexOf_: target ifAbsent: [ 0 @ 0 ] ]
      indexOf_:ifAbsent: -> [ :target :absentBlock |
        self withIndicesDo: [ :each :row :column | each = target ifTrue: [ ^row @ column ] ].
        absentBlock value ]

      atRow: -> [ :row | (1 to: self columnCount) collect: [ :column | self at: row at: column ] ]
      atColumn: -> [ :column | (1 to: self rowCount) collect: [ :row | self at: row at: column ] ]
      atRow:put: -> [ :row :elements |
        (1 to: self columnCount) with: elements do: [ :column :each |
          self at: row at: column put: each ].
        elements ]
      atColumn:put: -> [ :column :elements |
        (1 to: self rowCount) with: elements do: [ :row :each | self at: row at: column put: each ].
        elements ]
      swapRow:withRow: -> [ :one :other |
        1 to: self columnCount do: [ :column | self swap: one at: column with: other at: column ].
        self ]
      swapColumn:withColumn: -> [ :one :other |
        1 to: self rowCount do: [ :row | self swap: row at: one with: row at: other ].
        self ]
      diagonal -> [
        (1 to: (self rowCount min: self columnCount))
          collect: [ :index | self at: index at: index ] ]
      atRows:columns: -> [ :rows :columns |
        self class rows: rows size columns: columns size tabulate: [ :row :column |
          self at: (rows at_: row) at: (columns at_: column) ] ]
      atRows:to:columns:to: -> [ :top :bottom :left :right |
        self atRows: (top to: bottom) columns: (left to: right) ]
      atRows:to:columns:to:ifInvalid: -> [ :top :bottom :left :right :default |
        self class rows: bottom - top + 1 columns: right - left + 1 tabulate: [ :row :column |
          self at: top + row - 1 at: left + column - 1 ifInvalid: default ] ]
      atRows:to:columns:to:put: -> [ :top :bottom :left :right :part |
        top to: bottom do: [ :row |
          left to: right do: [ :column |
            self at: row at: column put: (part at: row - top + 1 at: column - left + 1) ] ].
        part ]
      transposed -> [
        self class rows: self columnCount columns: self rowCount tabulate: [ :row :column |
          self at: column at: row ] ]

      do: -> [ :block | self _contents do: block. self ]
      indicesDo: -> [ :block |
        1 to: self rowCount do: [ :row |
          1 to: self columnCount do: [ :column | block value: row value: column ] ].
        self ]
      withIndicesDo: -> [ :block |
        self indicesDo: [ :row :column |
          block value: (self at: row at: column) value: row value: column ] ]
      collect: -> [ :block | self shapedWith: (self _contents collect: block) ]
      indicesCollect: -> [ :block |
        self class rows: self rowCount columns: self columnCount tabulate: block ]
      withIndicesCollect: -> [ :block |
        self indicesCollect: [ :row :column |
          block value: (self at: row at: column) value: row value: column ] ]
      indicesInject:into: -> [ :initial :block |
        self withIndicesInject: initial into: [ :result :each :row :column |
          block value: result value: row value: column ] ]
      withIndicesInject:into: -> [ :initial :block | | result |
        result := initial.
        self withIndicesDo: [ :each :row :column |
          result := block value: result value: each value: row value: column ].
        result ]
      with:do: -> [ :other :block | self _contents with: (self cellsOf: other) do: block. self ]
      with:collect: -> [ :other :block |
        self shapedWith: (self _contents with: (self cellsOf: other) collect: block) ]
      select: -> undefined
      resultSpecies -> [ Array ]

      + -> [ :operand | self shapedWith: self _contents + (self cellsOf: operand) ]
      - -> [ :operand | self shapedWith: self _contents - (self cellsOf: operand) ]
      * -> [ :operand | self shapedWith: self _contents * (self cellsOf: operand) ]
      / -> [ :operand | self shapedWith: self _contents / (self cellsOf: operand) ]
      +* -> [ :other |
        "The matrix product, with a matrix or with a sequence as a column."
        other isSequenceable ifTrue: [
          ^(1 to: self rowCount) collect: [ :row | ((self atRow: row) * other) sumNumbers ] ].
        self class rows: self rowCount columns: other columnCount tabulate: [ :row :column |
          ((self atRow: row) * (other atColumn: column)) sumNumbers ] ]
      preMultiplyByArray: -> [ :row | self transposed +* row ]
      , -> [ :right | (self transposed ,, right transposed) transposed ]
      ,, -> [ :below |
        self class
          rows: self rowCount + below rowCount
          columns: self columnCount
          contents: self _contents, below asArray ]

      = -> [ :other |
        self species == other species
          and: [ self extent = other extent and: [ self _contents = other _contents ] ] ]
      hash -> [ self _contents hash ]
      postCopy -> [ self _contents: self _contents copy. self ]
      printOn: -> [ :stream |
        stream nextPut: $(.
        (1 to: self rowCount)
          do: [ :row | (self atRow: row) printOn: stream delimiter: ' ' ]
          separatedBy: [ stream cr_ ].
        stream nextPutAll: ' )'.
        self ]

      cellAt:at: (private) -> [ :row :column |
        (row between: 1 and: self rowCount) ifFalse: [ self errorSubscriptBounds: row ].
        (column between: 1 and: self columnCount) ifFalse: [ self errorSubscriptBounds: column ].
        row - 1 * self columnCount + column - 1 ]
      cellsOf: (private) -> [ :operand |
        operand isNumber ifTrue: [ ^operand ].
        self extent = operand extent
          ifTrue: [ operand _contents ]
          ifFalse: [ self errorSizeMismatch ] ]
      shapedWith: (private) -> [ :elements |
        self class rows: self rowCount columns: self columnCount contents: elements ]
    }
    class { behavior
      rows:columns:contents: -> [ :rows :columns :elements |
        self new rows: rows columns: columns contents: elements ]
      rows:columns: -> [ :rows :columns | self rows: rows columns: columns element: nil ]
      rows:columns:element: -> [ :rows :columns :element |
        self rows: rows columns: columns contents: (Array new: rows * columns withAll: element) ]
      rows:columns:tabulate: -> [ :rows :columns :block | | table |
        table := self rows: rows columns: columns.
        table indicesDo: [ :row :column |
          table at: row at: column put: (block value: row value: column) ] ]
      new: -> [ :size | self rows: size columns: size ]
      new:element: -> [ :size :element | self rows: size columns: size element: element ]
      new:tabulate: -> [ :size :block | self rows: size columns: size tabulate: block ]
      zeros: -> [ :size | self new: size element: 0 ]
      ones: -> [ :size | self new: size element: 1 ]
      identity: -> [ :size | self diagonal: (Array new: size withAll: 1) ]
      diagonal: -> [ :elements |
        self new: elements size tabulate: [ :row :column |
          row = column ifTrue: [ elements at_: row ] ifFalse: [ 0 ] ] ]
      row: -> [ :elements |
        self rows: 1 columns: elements size contents: (Array withAll: elements) ]
      column: -> [ :elements | (self row: elements) transposed ]
    }
  }

  "Squeak's names for the variables."
  { extend Array2D instance { behavior
    _nrows -> alias Array2D _numberOfRows
    _nrows: -> alias Array2D _numberOfRows:
    _ncols -> alias Array2D _numberOfColumns
    _ncols: -> alias Array2D _numberOfColumns:
  } }
}
