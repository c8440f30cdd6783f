#!/usr/bin/env -S msc run
"A first line that starts with #! is skipped. Comments hold anything: é, 世界, { [ ( and '."
{ module 'Spelling'
  { use 'Standard' }

  "The words of the module syntax are special only where the grammar expects them."
  module -> { expression 1 }
  from -> { expression 2 }
  class -> { expression 3 }
  primitive -> { expression 4 }
  under_score -> { expression 5 }
  Words -> {
    class { refines Object }
    instance { behaviour
      { variable variable: } -> variable
      alias -> [ 6 ]
      abstract -> method [ 7 ]
      behavior -> [ 8 ]
      use:extend: -> [ :use :extend | use - extend ]
      private (public) -> [ 9 ]
      | -> [ :other | other ]
    }
  }

  main -> { expression [ | _a words |
    { module. from. class. primitive. under_score } printNl.  "=> #(1 2 3 4 5)"
    words := Words new variable: 1; yourself.
    { words variable. words alias. words abstract. words behavior } printNl.  "=> #(1 6 7 8)"
    { words use: 3 extend: 1. words private. words | 0 } printNl.  "=> #(2 9 0)"
    _a:=3.
    (_a"between"+"tokens"4) printNl.                   "=> 7"
    { 3*-2. 3--2. _a-1. 3 max:-4 } printNl.            "=> #(-6 5 2 3)"
    [ :x ] numArgs printNl.                            "=> 1"
    ([ :x || t | t := x. t ] value: 2) printNl.        "=> 2"
    { } printNl.                                       "=> #()"
    { 1. 2. } printNl                                  "=> #(1 2)"
  ] value }
}
