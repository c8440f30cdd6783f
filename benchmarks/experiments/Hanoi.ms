"Plays the Towers of Hanoi with four disks as often as its argument says, and draws each move. The
screen only sums what it is sent, so that output takes no part in the time."
{ module 'Hanoi'
  { use 'Standard' }

  Screen -> {
    class { refines Object }
    instance { behavior
      { digest digest: } -> variable

      show:at: -> [ :text :place |
        self put: place row; put: place column.
        text do: [ :each | self put: each value ] ]
      put: (private) -> [ :code | self digest: self digest * 31 + code \\ 1000003 ]
    }
  }

  Place -> {
    class { refines Object }
    instance { behavior
      { row row: } -> variable
      { column column: } -> variable

      up: -> [ :rows | Place row: self row - rows column: self column ]
    }
    class { behavior
      row:column: -> [ :row :column | self new row: row; column: column; yourself ]
    }
  }

  Disk -> {
    class { refines Object }
    instance { behavior
      { picture picture: } -> variable
    }
  }

  Peg -> {
    class { refines Object }
    instance { behavior
      { foot foot: } -> variable
      { disks disks: } -> variable
      { height height: } -> variable

      push: -> [ :disk |
        self disks at: self height put: disk.
        screen show: disk picture at: (self foot up: self height).
        self height: self height + 1 ]
      pop -> [
        self height: self height - 1.
        screen show: '   |   ' at: (self foot up: self height).
        self disks at: self height ]
      move:to:via: -> [ :count :goal :spare |
        count > 1 ifTrue: [ self move: count - 1 to: spare via: goal ].
        goal push: self pop.
        count > 1 ifTrue: [ spare move: count - 1 to: goal via: self ] ]
    }
    class { behavior
      inColumn: -> [ :column |
        self new foot: (Place row: 20 column: column); disks: (Array new: 4); height: 0; yourself ]
    }
  }

  screen -> { expression Screen new digest: 0; yourself }

  main -> { expression [
    Smalltalk arguments first asInteger timesRepeat: [ | start |
      start := Peg inColumn: 10.
      #('#######' ' ##### ' '  ###  ' '   #   ')
        do: [ :picture | start push: (Disk new picture: picture; yourself) ].
      start move: start height to: (Peg inColumn: 20) via: (Peg inColumn: 30) ].
    screen digest printNl
  ] value }
}
