"The four rules of section 2.9, on both sides of a class."
{ module 'Merging'
  { use 'Standard' }

  Top -> {
    class { refines Object }
    instance { behavior  { once once: } -> variable  shared -> [ #top ]  open -> abstract }
    class { behavior  kind -> [ #top ] }
  }
  Left -> {
    class { refines Top }
    instance { behavior  clash -> [ #left ]  half -> abstract  open -> abstract }
    class { behavior  kind -> [ #left ] }
  }
  Right -> {
    class { refines Top }
    instance { behavior  clash -> [ #right ]  half -> [ #right ]  bump -> [ self once: 2 ] }
  }
  Bottom -> {
    class { refines Left Right }
    instance { behavior  clash -> [ #bottom ] }
    class { behavior  kind -> alias Right kind }
  }

  main -> { expression [ | bottom |
    bottom := Bottom new.
    { bottom clash. bottom shared. bottom half } printNl.  "=> #(#bottom #top #right)"
    ([ bottom open ] on: SubclassResponsibility do: [ :e | #abstract ]) printNl.  "=> #abstract"
    bottom once: 1; bump.
    { bottom once. Bottom allInstVarNames size } printNl.  "=> #(2 1)"
    { Bottom kind. Left kind } printNl                 "=> #(#top #left)"
  ] value }
}
