"Every name is in scope throughout its module, but a constant has no value until its turn."
{ module 'Constants'
  { use 'Standard' }

  early -> { expression ([ late ] on: Error do: [ :e | e messageText ]) displayNl }
                                                     "=> late is read before its expression has run"
  own -> { expression ([ own ] on: Error do: [ :e | #unset ]) printNl }  "=> #unset"
  viaMethod -> { expression ([ Reader read ] on: Error do: [ :e | #unset ]) printNl }  "=> #unset"
  deferred -> { expression [ late ] }
  late -> { expression 7 }
  nothing -> { expression nil }
  after -> { expression { deferred value. Reader read. nothing } printNl }  "=> #(7 7 nil)"

  Reader -> { class { refines Object } class { behavior  read -> [ late ] } }
}
