"An extension takes a selector from the library, whose own sends go on as before."
{ module 'TakenSelectors'
  { use 'Standard' }

  { extend Collection instance { behavior  average -> [ 'my average' ] } }
  { extend Integer instance { behavior  gcd: -> [ :other | 'my gcd' ] } }
  { extend Object instance { behavior  reversed -> [ 'my reversal' ] } }
  { extend Integer instance { behavior  timesRepeat: -> [ :block | 'no repeats' ] } }
  { extend OrderedCollection
    instance { behavior  { last last: } -> variable  sum -> [ super sum + 1000 ] }
    class { behavior  with: -> [ :element | 'my instance' ] }
  }

  Grades -> {
    class { refines OrderedCollection }
    instance { behavior  average -> [ super average size ] }
  }
  Stranger -> { class { refines Object } instance { behavior  gcd: -> [ :other | 'strange' ] } }

  main -> { expression [ | numbers grades |
    #(1 3 5) average displayNl.                        "=> my average"
    (1 to: 3) average displayNl.                       "=> my average"
    #(1 3 5) stdev printNl.                            "=> 2"
    (#(1 3 5) perform: #average) displayNl.            "=> my average"
    ({ #(1) } collect: #average) printNl.              "=> #('my average')"
    (12 gcd: 18) displayNl.                            "=> my gcd"
    (12 / 18) printNl.                                 "=> (2/3)"
    (12 lcm: 18) printNl.                              "=> 36"
    (Stranger new gcd: 1) displayNl.                   "=> strange"
    'abc' reversed displayNl.                          "=> cba"
    3 reversed displayNl.                              "=> my reversal"
    (3 timesRepeat: [ 1 printNl ]) displayNl.          "=> no repeats"
    numbers := #(1 3 5) asOrderedCollection.
    numbers last printNl.                              "=> nil"
    numbers last: 7.
    { numbers last. numbers sum. numbers stdev } printNl.
                                                       "=> #(7 1009 2)"
    (OrderedCollection with: 1) displayNl.             "=> my instance"
    grades := Grades new addAll: #(10 10); yourself.
    grades average printNl.                            "=> 10"
    "An override is reached by the library's sends too, as ever: this takes 10 for the mean."
    grades add: 13.
    grades variance printNl                            "=> (9/2)"
  ] value }
}
