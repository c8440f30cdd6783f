"SOM's arithmetic, in which / divides integers and // answers a Double."
{ module 'SomNumbers'
  { use 'SimpleObjectMachine' }

  { extend Number instance { behavior
    ~=! -> [ :other | self ~= other ]
    //! -> [ :divisor | | float |
      "Division by zero answers an infinity or NaN."
      float := divisor asFloat.
      float = 0.0
        ifTrue: [ self asFloat * (float copySignTo: Float infinity) ]
        ifFalse: [ self asFloat / float ] ]
    asDouble -> [ self asFloat ]
    asString_ -> [ self printString ]
    round -> [ self rounded ]
    between_:and: -> [ :low :high | self > low and: [ self < high ] ]
    raisedTo_: -> [ :exponent | self raisedToInteger: (exponent truncated max: 0) ]
    downTo:do: -> [ :stop :block | self to: stop by: -1 do: [ :each | block value: each ] ]
    downTo:by:do: -> [ :stop :step :block | self to: stop by: step negated do: block ]
  } }

  { extend Integer instance { behavior
    /! -> [ :divisor | self quo: divisor ]
    %! -> [ :divisor | self \\ divisor ]
    >>> -> [ :count |
      "A negative receiver is taken as 64 bits without a sign."
      (self < 0 ifTrue: [ self bitAnd: 16rFFFFFFFFFFFFFFFF ] ifFalse: [ self ]) >> count ]
    sqrt_ -> [ | root |
      root := self asFloat sqrt.
      root = root truncated ifTrue: [ root truncated ] ifFalse: [ root ] ]
    hashcode -> [ self ]
    as32BitUnsignedValue -> [ self bitAnd: 16rFFFFFFFF ]
    as32BitSignedValue -> [ ((self + 16r80000000) bitAnd: 16rFFFFFFFF) - 16r80000000 ]
    to_: -> [ :stop | (self to: stop) asArray ]
  } }

  { extend Float
    instance { behavior
      %! -> [ :divisor | self rem: divisor ]
      sqrt_ -> [ self < 0.0 ifTrue: [ Float nan ] ifFalse: [ self sqrt ] ]
      hashcode -> [ self hash ]
    }
    class { behavior
      PositiveInfinity -> [ self infinity ]
    }
  }
}
