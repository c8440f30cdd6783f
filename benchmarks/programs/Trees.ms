"Allocation: `size` rounds of building a search tree and mirroring it. The last hundred mirror
images stay alive, so some objects die young and others old."
{ module 'Trees'
  { use 'Standard' }
  { use 'Support' }

  Tree -> {
    class { refines Object }
    instance { behavior
      { key key: } -> variable
      { left left: } -> variable
      { right right: } -> variable

      mirrored -> [
        Tree
          key: self key
          left: (self right ifNotNil: [ :tree | tree mirrored ])
          right: (self left ifNotNil: [ :tree | tree mirrored ]) ]
      weight -> [
        "The sum of the keys, where a step to the left counts for one more."
        self key + (self left ifNil: [ 0 ] ifNotNil: [ :tree | tree weight + 1 ])
          + (self right ifNil: [ 0 ] ifNotNil: [ :tree | tree weight ]) ]
    }
    class { behavior
      key:left:right: -> [ :key :left :right |
        self new key: key; left: left; right: right; yourself ]
      from:to: -> [ :low :high | | key |
        low > high ifTrue: [ ^nil ].
        key := low + (high - low // 3).
        self key: key left: (self from: low to: key - 1) right: (self from: key + 1 to: high) ]
    }
  }

  main -> { expression [ | dice kept checksum |
    dice := Dice new.
    kept := Array new: 100.
    checksum := Checksum new.
    1 to: problemSize do: [ :round | | tree |
      tree := Tree from: 0 to: (dice below: 2000).
      checksum add: tree weight.
      (kept at: round \\ 100) ifNotNil: [ :oldest | checksum add: oldest weight ].
      kept at: round \\ 100 put: tree mirrored ].
    checksum printNl
  ] value }
}
