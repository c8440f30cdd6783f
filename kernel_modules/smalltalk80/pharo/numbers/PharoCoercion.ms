"How a user's class takes part in arithmetic: the number on the left asks it to adapt."
{ module 'PharoCoercion'
  { use 'Standard' }

  { extend Object instance { behavior
    adaptToInteger:andSend: -> [ :number :selector | self adaptToNumber: number andSend: selector ]
    adaptToFloat:andSend: -> [ :number :selector | self adaptToNumber: number andSend: selector ]
    adaptToFraction:andSend: -> [ :number :selector | self adaptToNumber: number andSend: selector ]
    adaptToInteger:andCompare: -> [ :number :selector |
      self adaptToInteger: number andSend: selector ]
    adaptToFloat:andCompare: -> [ :number :selector | self adaptToFloat: number andSend: selector ]
    adaptToFraction:andCompare: -> [ :number :selector |
      self adaptToFraction: number andSend: selector ]

    addedToNumber: -> [ :number | number ask: self toAdaptAndSend: #+ ]
    subtractedFromNumber: -> [ :number | number ask: self toAdaptAndSend: #- ]
    multipliedByNumber: -> [ :number | number ask: self toAdaptAndSend: #* ]
    dividingNumber: -> [ :number | number ask: self toAdaptAndSend: #/ ]
  } }

  { extend Number
    instance { behavior
      ask:toAdaptAndSend: -> [ :operand :selector |
        "Internal."
        self isInteger ifTrue: [ ^operand adaptToInteger: self andSend: selector ].
        self isFloat ifTrue: [ ^operand adaptToFloat: self andSend: selector ].
        operand adaptToFraction: self andSend: selector ]

      adaptToFloat:andSend: -> [ :float :selector | float perform: selector with: self asFloat ]
      adaptToCollection:andSend: -> [ :collection :selector |
        collection collect: [ :each | each perform: selector with: self ] ]
      adaptToPoint:andSend: -> [ :point :selector | point perform: selector with: self asPoint ]

      "The library's numbers override these, so only users' get here."
      excessOfInteger: -> [ :integer |
        Comparison by: [ :selector | self adaptToInteger: integer andCompare: selector ] ]
      excessOfFloat: -> [ :float |
        Comparison by: [ :selector | self adaptToFloat: float andCompare: selector ] ]
      excessOfFraction: -> [ :fraction |
        Comparison by: [ :selector | self adaptToFraction: fraction andCompare: selector ] ]
      <= -> [ :other | (self > other) not ]
      >= -> [ :other | other <= self ]
      multiplicativeIdentity -> [ self class one ]
      truncated -> [ self quo: 1 ]
    }
    class { behavior
      one -> [ 1 ]
      isAbstract -> [ self == Number ]
      new -> [ self == Number ifTrue: [ self error: 'Number is abstract' ] ifFalse: [ super new ] ]
    }
  }

  "The library compares two numbers by comparing their difference with zero. This stands for the
  difference, and so learns which comparison is meant."
  Comparison (private) -> {
    class { refines Object }
    instance { behavior
      { compare (private) compare: (private) } -> variable
      < -> [ :zero | self compare value: #< ]
      <= -> [ :zero | self compare value: #<= ]
      > -> [ :zero | self compare value: #> ]
      >= -> [ :zero | self compare value: #>= ]
      = -> [ :zero | self compare value: #= ]
    }
    class { behavior  by: -> [ :compare | self new compare: compare; yourself ] }
  }

  "The library's numbers need no adapting to each other, but users' classes pass them these."
  { extend Integer instance { behavior
    adaptToNumber:andSend: -> [ :number :selector | number perform: selector with: self ]
    multiplicativeIdentity -> [ 1 ]
  } }
  { extend Float instance { behavior
    adaptToNumber:andSend: -> [ :number :selector | number asFloat perform: selector with: self ]
  } }
  { extend Fraction instance { behavior
    adaptToNumber:andSend: -> [ :number :selector | number perform: selector with: self ]
  } }
  { extend ScaledDecimal instance { behavior
    adaptToNumber:andSend: -> [ :number :selector | number perform: selector with: self ]
  } }
  { extend Point instance { behavior
    adaptToNumber:andSend: -> [ :number :selector | number asPoint perform: selector with: self ]
    adaptToCollection:andSend: -> [ :collection :selector |
      collection collect: [ :each | each perform: selector with: self ] ]
  } }
}
