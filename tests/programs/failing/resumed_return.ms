"There is nowhere for the program to go on."
{ module 'Main'
  { use 'Standard' }
  Maker -> { class class { behavior  leaver -> [ [ ^1 ] ] } }  "fails: cannot be resumed"
  main -> { expression [ Maker leaver value ] on: Error do: [ :e | e resumeUnchecked: 2 ] }
}
