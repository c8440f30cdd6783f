"Objects pass between typed code and the code that a computed selector runs."
{ module 'Outside'
  { use 'Standard' }

  Tank -> {
    class { refines Object }
    instance { behavior
      { level level: } -> variable
      spoil -> [ self level: 'sludge' ]
      pourInto: -> [ :other | other level: self level ]
      mask: -> [ :bits | 1 bitOr: bits ]
      scale: -> [ :factor | 3 * factor ]
      "Never sent, but it makes Float a guess for the arguments of those two."
      mix -> [ self scale: 0.5. self mask: 0.5 ]
      gauge: -> [ :action | action value: self level ] }
    class { behavior
      { spare spare: } -> variable
      holding: -> [ :level | self new level: level; yourself ] } }

  named -> { expression [ :text | text reversed asSymbol ] }

  main -> { expression [ | kept lent other total |
    kept := Tank holding: 1.5.
    lent := Tank holding: 2.5.
    other := Tank holding: 3.5.
    lent perform: (named value: 'liops').
    lent perform: (named value: ':otnIruop') with: other.
    { kept level * 2. lent level. other level } printNl.          "=> #(3.0 'sludge' 'sludge')"

    total := 1.
    lent perform: (named value: ':eguag') with: [ :level | total := level ].
    total printNl.                                                "=> 'sludge'"

    (lent perform: (named value: ':ksam') with: 1 << 70) printNl. "=> 1180591620717411303425"
    (lent perform: (named value: ':elacs') with: 1 << 70) printNl. "=> 3541774862152233910272"

    Tank spare: 4.
    Tank perform: (named value: ':eraps') with: #(1 2).
    Tank spare printNl.                                           "=> #(1 2)"

    total := Array new: 2 withAll: 0.5.
    total perform: (named value: ':tup:ta') with: 1 with: $x.
    total printNl.                                                "=> #(0.5 $x)"

    ([ 1 perform: (named value: '/') with: 0 ] on: ZeroDivide do: [ :e | e return: #caught ])
      printNl.                                                    "=> #caught"
    ([ 1 perform: (named value: 'krofedisni') ] on: MessageNotUnderstood
      do: [ :e | e message selector == #insidefork ]) printNl.    "=> true"
    ((named value: 'lairotcaf') == (named value: 'lairotcaf')) printNl   "=> true"
  ] value }
}
