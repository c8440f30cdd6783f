"The line is the user's, though the check that fails is deep in the library."
{ module 'Main'
  main -> { expression [ | indices |
    indices := #(0 5).
    indices do: [ :each |
      #(1 2) at: each ] ] value }                      "fails: SubscriptOutOfBounds 5"
}
