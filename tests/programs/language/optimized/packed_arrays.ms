"Arrays of Booleans, Characters and small numbers, whose elements may take less than a word."
{ module 'PackedArrays'
  { use 'Standard' }

  main -> { expression [ | flags letters counts edges mixed |
    flags := Array new: 5.
    flags at: 1 put: true; at: 4 put: false.
    flags printNl.                                     "=> #(nil true nil nil false)"
    (flags copy atAllPut: true; yourself) printNl.     "=> #(true true true true true)"
    letters := Array new: 2.
    letters at: 0 put: (Character value: 16r10FFFF).
    { letters first value. letters last } printNl.     "=> #(1114111 nil)"
    counts := Array new: 3 withAll: 0.
    counts at: 2 put: 1073741823.
    counts printNl.                                    "=> #(0 0 1073741823)"
    edges := Array new: 2.
    edges at: 0 put: -1; at: 1 put: 2147483648.
    edges printNl.                                     "=> #(-1 2147483648)"
    mixed := Array new: 4 withAll: 'x'.
    mixed replaceFrom: 1 to: 2 with: counts startingAt: 1.
    mixed printNl.                                     "=> #('x' 0 1073741823 'x')"
    (flags, counts) printNl.                           "=> #(nil true nil nil false 0 0 1073741823)"
    counts replaceFrom: 0 to: 1 with: counts startingAt: 1.
    (counts = #(0 1073741823 1073741823)) printNl      "=> true"
  ] value }
}
