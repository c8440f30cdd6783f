"No frame of this cycle is an ordinary call, and it must still meet the limit of the stack."
{ module 'Main'
  { use 'Standard' }
  Echo -> {
    class { refines Object }
    instance { behavior
      doesNotUnderstand: -> [ :message | message sendTo: self ] } }
  before -> { expression 'before' displayNl }          "=> before"
  main -> { expression Echo new shout: 1 }             "fails anywhere: stack"
}
