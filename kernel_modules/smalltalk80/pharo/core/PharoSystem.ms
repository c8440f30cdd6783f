"Pharo's image and platform, as far as a program that stands alone has them."
{ module 'PharoSystem'
  { use 'Standard' }
  RunningProgram (private) -> { from 'Program' }

  "Globals whose names are computed. The converter makes class-side state of all others."
  globals (private) -> { expression Dictionary new }

  { extend RunningProgram instance { behavior
    globals -> [ self ]
    image -> [ self ]
    os -> [ OSPlatform current ]
    platform -> [ OSPlatform current ]
    isHeadless -> [ true ]
    isInteractive -> [ false ]
    garbageCollect -> [ "The collector runs when it has to." 0 ]
    garbageCollectMost -> [ 0 ]
    quitPrimitive -> [ self exitSuccess ]
    allClasses -> [ Class allClasses reject: [ :each | each isScaffolding ] ]
    allClassesDo: -> [ :block | self allClasses do: block. self ]
    classNamed_: -> [ :name |
      (name endsWith: ' class')
        ifTrue: [ (self classNamed_: (name allButLast: 6)) ifNotNil: [ :class | class classSide ] ]
        ifFalse: [ self classNamed: name ] ]
    addToStartUpList: -> [ :class | "A program is never saved, so it never starts up again." self ]
    addToShutDownList: -> [ :class | self ]
    removeFromStartUpList: -> [ :class | self ]
    removeFromShutDownList: -> [ :class | self ]
    session -> [ SessionManager default currentSession ]
    vm -> [ VirtualMachine new ]
    wordSize -> [ self vm wordSize ]
    version -> [ SystemVersion current version ]
    isLittleEndian -> [ true ]
    isBigEndian -> [ self isLittleEndian not ]
    endianness -> [ #little ]

    at_: -> [ :name | self at_: name ifAbsent: [ KeyNotFound signalFor: name in: globals ] ]
    valueOfGlobal: -> [ :name |
      "Internal. Reads a global by its name."
      self at_: name ifAbsent: [ nil ] ]
    at_:put: -> [ :name :value | globals at: name put: value ]
    at_:ifAbsent: -> [ :name :absentBlock |
      globals at: name ifAbsent: [ Class named: name ifAbsent: absentBlock ] ]
    at_:ifPresent: -> [ :name :block | self at_: name ifPresent: block ifAbsent: [ nil ] ]
    at_:ifPresent:ifAbsent: -> [ :name :block :absentBlock |
      block cull: (self at_: name ifAbsent: [ ^absentBlock value ]) ]
    at:ifAbsentPut: -> [ :name :block |
      self at_: name ifAbsent: [ self at_: name put: block value ] ]
    associationAt: -> [ :name | name -> (self at_: name) ]
    includesKey: -> [ :name | self at_: name ifPresent: [ true ] ifAbsent: [ false ] ]
    removeKey: -> [ :name | globals removeKey: name ]
    removeKey:ifAbsent: -> [ :name :absentBlock | globals removeKey: name ifAbsent: absentBlock ]
  } }

  "The operating system."
  OSPlatform -> {
    class { refines Object }
    instance { behavior
      lineEnding -> [ String lf ]
      platformName -> [ 'unix' ]
      isUnix -> [ true ]
      isUnix64 -> [ true ]
      isWindows -> [ false ]
      isWin32 -> [ false ]
      isMacOS -> [ false ]
      isMacOSX -> [ false ]
      family -> [ #Unix ]
      environment -> [ Smalltalk environment ]
    }
    class { behavior
      current -> [ self new ]
    }
  }

  "Would tell classes when an image is saved or resumed. A program has just one session."
  SessionManager -> {
    class { refines Object }
    instance { behavior
      currentSession -> [ SessionManager ]
      registerUserClassNamed: -> [ :name | self ]
      registerToolClassNamed: -> [ :name | self ]
      registerNetworkClassNamed: -> [ :name | self ]
      registerSystemClassNamed: -> [ :name | self ]
      unregisterClassNamed: -> [ :name | self ]
    }
    class { behavior
      default -> [ self new ]
    }
  }

  VirtualMachine -> {
    class { refines Object }
    instance { behavior
      wordSize -> [ 8 ]
      is32bit -> [ false ]
      is64bit -> [ true ]
    }
  }

  "The version of Pharo that the dialect follows."
  SystemVersion -> {
    class { refines Object }
    instance { behavior
      type -> [ 'Pharo' ]
      major -> [ 12 ]
      minor -> [ 0 ]
      build -> [ 0 ]
      dottedMajorMinor -> [ self major printString, '.', self minor printString ]
      version -> [ self type, self dottedMajorMinor ]
    }
    class { behavior
      current -> [ self new ]
    }
  }

  "A random identifier of 16 bytes (version 4). It is unfit for secrets."
  UUID -> {
    class { refines ByteArray }
    instance { behavior
      asString -> [ | digits |
        digits := self hex readStream.
        '-' join: (#(8 4 4 4 12) collect: [ :count | digits next: count ]) ]
      displayString -> [ self asString ]
      printOn: -> [ :stream | stream << 'an UUID(''' << self asString << ''')'. self ]
    }
    class { behavior
      new -> [ | bytes |
        bytes := (self new: 16) replace: [ :each | SharedRandom nextBelow: 256 ].
        bytes
          at: 6 update: [ :byte | byte \\ 16 + 16r40 ];
          at: 8 update: [ :byte | byte \\ 64 + 16r80 ].
        bytes ]
      fromString: -> [ :text | self readHexFrom: (text copyWithout: $-) ]
      nilUUID -> [ self new: 16 ]
    }
  }

  "Describes a package to Pharo's tools. It does nothing in a program."
  PackageManifest -> { class { refines Object } }

  "What a class of shared variables refines."
  SharedPool -> { class { refines Object } }

  "A value that holds while a block runs. Each subclass is one variable."
  DynamicVariable -> {
    class { refines Object }
    instance { behavior
      default -> [ nil ]
    }
    class { behavior
      { bound (private) bound: (private) } -> variable
      default -> [ self new default ]
      value -> [ self bound ifNil: [ self default ] ]
      value:during: -> [ :value :block | | outer |
        outer := self bound.
        self bound: value.
        block ensure: [ self bound: outer ] ]
    }
  }

  "A lock. A program has one process, which never has to wait for it."
  Mutex -> {
    class { refines Object }
    instance { behavior
      critical: -> [ :block | block value ]
    }
  }

  "A count of signals. Waiting for one that is not there is an error: no other process can run."
  Semaphore -> {
    class { refines Object }
    instance { behavior
      { signals (private) signals: (private) } -> variable
      excessSignals -> [ self signals ifNil: [ 0 ] ]
      isSignaled -> [ self excessSignals > 0 ]
      signal -> [ self signals: self excessSignals + 1. self ]
      wait -> [
        self isSignaled ifFalse: [ self error: 'the only process would wait for ever' ].
        self signals: self signals - 1.
        self ]
      critical: -> [ :block | self wait. block ensure: [ self signal ] ]
    }
    class { behavior
      forMutualExclusion -> [ self new signal ]
    }
  }
}
