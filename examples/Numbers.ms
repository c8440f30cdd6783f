"Figure 9 of the thesis, with all six kinds of method, and a program that puts it to work.
The body of the primitive is in Numbers.primitives.c for builds, and in Numbers.primitives.py
for the interpreter."
{ module 'Numbers'
  Object -> { from 'Kernel' }
  { use 'MathConstants' }
  Transcript (private) -> { from 'Standard' }

  Complex (public) -> {
    class { refines Object }
    instance { behavior
      { real real: } -> variable
      { imag imag: } -> variable
      * -> primitive
      < -> undefined
      dummy -> abstract
      isNil -> alias Object isNil
      + -> method [ :aComplex | | result |
        result := Complex real: self real + aComplex real imag: self imag + aComplex imag.
        ^result ]
      asReal -> [ self imag == 0 ifTrue: [ ^self real ] ifFalse: [ ^nil ] ]

      squaredLength -> [ (self real * self real) + (self imag * self imag) ]
      stepsToEscape: -> [ :limit | | z |
        "How often z := z * z + self takes to leave the circle of radius 2."
        z := self.
        0 to: limit - 1 do: [ :steps |
          z squaredLength > 4 ifTrue: [ ^steps ].
          z := z * z + self ].
        limit ]
      printOn: -> [ :stream |
        stream print: self real; nextPutAll: (self imag < 0 ifTrue: [ ' - ' ] ifFalse: [ ' + ' ]).
        stream print: self imag abs; nextPut: $i ]
    }
    class { behavior
      real:imag: -> [ :real :imag | self new real: real; imag: imag; yourself ]
      angle: -> [ :radians | self real: radians cos imag: radians sin ]
    }
  }

  i -> { expression Complex real: 0 imag: 1 }

  arithmetic (private) -> { expression [ | show a b |
    show := [ :label :value | Transcript nextPutAll: label; nextPutAll: ' = '; print: value; cr ].
    a := Complex real: 3 imag: 4.
    b := Complex real: 1 / 2 imag: -2.
    show value: 'i * i' value: (i * i) asReal.
    show value: '(3 + 4i) + (1/2 - 2i)' value: a + b.
    show value: '(3 + 4i) * (1/2 - 2i)' value: a * b.
    show value: 'the real part of e^(i pi)' value: (Complex angle: pi) real.
    Transcript cr
  ] value }

  mandelbrot (private) -> { expression [ | shades |
    shades := '  ..::--==++**##@'.
    -10 to: 10 do: [ :row |
      -42 to: 15 do: [ :column | | point |
        point := Complex real: column / 20.0 imag: row / 9.0.
        Transcript nextPut: (shades at: (point stepsToEscape: shades size - 1)) ].
      Transcript cr ]
  ] value }
}
