"Our additions to the literals, and the edges of the others."
{ module 'LiteralForms'
  { use 'Standard' }

  main -> { expression [
    { 16r-FF. -16rFF. 2r0. 1e2. -1.5e-1 } printNl.     "=> #(-255 -255 0 100.0 -0.15)"
    1e3 class printNl.                                 "=> Float"
    123456789012345678901234567890 printNl.            "=> 123456789012345678901234567890"
    -4611686018427387905 printNl.                      "=> -4611686018427387905"
    { -0.0. 5e-324 > 0. 1.7976931348623157e308 isInfinite } printNl.  "=> #(-0.0 true false)"
    #'any text' size printNl.                          "=> 8"
    (#'size' == #size) printNl.                        "=> true"
    #(at:put: + foo (1 (2)) #[3] true) printNl.        "=> #(#at:put: #+ #foo #(1 #(2)) #[3] true)"
    (#(nil #nil) collect: [ :each | each isNil ]) printNl.  "=> #(true false)"
    #(1 -2 - 3) printNl.                               "=> #(1 -2 #- 3)"
    { #[] size. '' size. #() size } printNl.           "=> #(0 0 0)"
    { $  value. $$ value. $世 value. $😀 value } printNl.  "=> #(32 36 19990 128512)"
    'a
b' size printNl.                                       "=> 3"
    { #(1 2) == #(1 2). #(1) == #(1.0). #(0.0) == #(-0.0) } printNl.  "=> #(true false false)"
    ((#(('a')) at: 0) at: 0) == 'a' ifTrue: [ 'unique within arrays' displayNl ].
                                                       "=> unique within arrays"
    ({ 1 } == { 1 }) printNl                           "=> false"
  ] value }
}
