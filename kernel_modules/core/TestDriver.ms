"The half of `msc test` that runs inside the program. The other half is msc/tools/testing."
{ module 'TestDriver'
  { use 'Standard' }
  TestOutcome (private) -> { from 'SUnit' }

  "Internal. Runs the tests that a generated module hands it, and reports on standard output.
  A report is one line of fields between tabs. It starts with a marker that the tests do not know,
  so whatever else is printed belongs to them."
  TestDriver -> {
    class { refines Object }
    instance { behavior
      { marker (private) marker: (private) } -> variable
      "The tests before this one ran in an earlier process, which one of them ended."
      { first (private) first: (private) } -> variable
      { resources (private) resources: (private) } -> variable

      run:of:inherited:selector:with: -> [ :number :class :inherited :selector :block | | outcome |
        number < self first ifTrue: [ ^self ].
        self report: { 'begin' }.
        (class isAbstract or: [ inherited and: [ class shouldInheritSelectors not ] ])
          ifTrue: [ ^self report: { 'abstract'. ''. '' } ].
        self resources addAll: class resources.
        outcome := TestOutcome of: (class selector: selector with: block).
        self report: { outcome status. outcome location. outcome text } ]
      finish -> [ self resources do: [ :resource | resource reset ] ]

      report: (private) -> [ :fields |
        Transcript nextPutAll: self marker.
        fields do: [ :field |
          Transcript tab.
          field do: [ :character | self escape: character ] ].
        Transcript cr; flush ]
      escape: (private) -> [ :character |
        (character value < 32 or: [ character == $\ ])
          ifTrue: [ Transcript nextPut: $\; print: character value; nextPut: $; ]
          ifFalse: [ Transcript nextPut: character ] ]
    }
    class { behavior
      new -> [
        "Its orders are all that standard input holds."
        super new
          marker: Stdin nextLine;
          first: Stdin nextLine asInteger;
          resources: OrderedCollection new;
          yourself ]
    }
  }
}
