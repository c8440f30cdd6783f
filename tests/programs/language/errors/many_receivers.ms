"Sends with too many targets to decide by tests, which stay in the table at every level."
{ module 'ManyReceivers'
  { use 'Standard' }

  Base -> { class { refines Object } }
  A -> { class { refines Base } instance { behavior  of: -> [ :x | x * 1e300 ] } }
  B -> { class { refines Base } instance { behavior  of: -> [ :x | x > 1 ] } }
  C -> { class { refines Base } instance { behavior  { of of: } -> variable } }
  D -> { class { refines Base } instance { behavior  of: -> abstract } }
  E -> { class { refines Base } instance { behavior  of: -> undefined } }
  F -> { class { refines B } instance { behavior  renamed: -> alias B of: } }
  G -> { class { refines Base } instance { behavior  of: -> alias Base = } }
  H -> { class { refines Base } instance { behavior  of: (private) -> [ :x | #hidden ] } }
  I -> { class { refines Base } instance { behavior  doesNotUnderstand: -> [ :m | m args ] } }
  J -> { class { refines Base } instance { behavior  { size size: | of: of:put: } -> binary } }
  K -> { class { refines Base } instance { behavior  of: -> [ :x | [ ^nil ] value ] } }
  L -> { class { refines Base } class { behavior  of: -> [ :x | #class ] } }
  { extend Float instance { behavior  of: -> alias Float + } }

  main -> { expression
    ({ A. B. C. D. E. F. G. H. I. J. K } collect: [ :each | each new ]), { L. 1.0. nil } do: [ :each |
      ([ each of: 2.0 ] on: Error do: [ :e | e class ]) printNl ] }
  "=> 2.0e300" "=> true" "=> 2.0" "=> SubclassResponsibility" "=> ShouldNotImplement"
  "=> MessageNotUnderstood" "=> false" "=> MessageNotUnderstood" "=> #(2.0)"
  "=> SubscriptOutOfBounds" "=> nil" "=> #class" "=> 3.0" "=> MessageNotUnderstood"
}
