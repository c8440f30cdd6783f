"Messages as objects."
{ module 'Messages'
  { use 'Standard' }

  "A selector and its arguments, as `doesNotUnderstand:` is given them."
  Message -> {
    class { refines Object }
    instance { behavior
      { selector selector: } -> variable
      "The Array of arguments."
      { args args: } -> variable
      arguments -> [ self args ]
      argument -> [ "The first argument." self args at: 0 ]
      numArgs -> [ self args size ]
      sendTo: -> [ :receiver | receiver perform: self selector withArguments: self args ]
      sends: -> [ :selector | self selector == selector ]
      printOn: -> [ :stream |
        self args isEmpty ifTrue: [ ^stream nextPutAll: self selector ].
        self selector keywords withIndexDo: [ :keyword :index |
          index > 0 ifTrue: [ stream space ].
          stream nextPutAll: keyword; space; print: (self args at: index) ] ]
    }
    class { behavior
      selector: -> [ :selector | self selector: selector arguments: #() ]
      selector:argument: -> [ :selector :argument |
        self selector: selector arguments: { argument } ]
      selector:arguments: -> [ :selector :arguments |
        self new selector: selector; args: arguments; yourself ]
    }
  }
}
