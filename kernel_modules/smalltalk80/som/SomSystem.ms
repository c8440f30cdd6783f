{ module 'SomSystem'
  { use 'SimpleObjectMachine' }

  "The running program, as SOM sees it. Its one instance is named system."
  System -> {
    class { refines Object }
    instance { behavior
      { globals (private) globals: (private) } -> variable
      { start (private) start: (private) } -> variable

      global: -> [ :name | self globals at: name ifAbsent: [ self load: name ] ]
      global:put: -> [ :name :value | self globals at: name put: value ]
      hasGlobal: -> [ :name | (self globals includesKey: name) or: [ (self load: name) notNil ] ]
      load: -> [ :name |
        "Every class is in the program from the start."
        Class allClasses reversed detect: [ :each | each name_ = name ] ifNone: [ nil ] ]
      resolve: -> [ :name | (self global: name) ifNil: [ self error: name, ' is not defined' ] ]
      loadFile: -> [ :path | [ path asFileReference contents ] on: Error do: [ nil ] ]

      printString: -> [ :text | Transcript nextPutAll: text. self ]
      printNewline -> [ Transcript cr. self ]
      errorPrint: -> [ :text | Stderr nextPutAll: text. self ]
      errorPrintln: -> [ :text | Stderr nextPutAll: text; cr. self ]
      errorPrintln -> [ self errorPrintln: '' ]
      printStackTrace -> [ "Answers that there is none to print." false ]
      exit: -> [ :status | Smalltalk exit: status ]
      exit -> [ self exit: 0 ]

      ticks -> [
        "Microseconds since the program first used system."
        (Time microsecondClockValue - self start) max: 1 ]
      time -> [ self ticks // 1000 ]
      fullGC -> [ "Answers that no collection was forced." false ]
      gcStats -> [ "Zeros, which SOM takes to mean that no figures are kept." #(0 0 0) ]
      totalCompilationTime -> [ 0 ]
    }
    class { behavior
      new -> [
        super new globals: IdentityDictionary new; start: Time microsecondClockValue; yourself ]
    }
  }

  system -> { expression System new }
}
