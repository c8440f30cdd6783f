"A value may be kept in a narrower form than the type of its variable suggests."
{ module 'RawForms'
  { use 'Standard' }

  Scale -> { class { refines Object } instance { behavior  { weight weight: } -> variable } }
  Feather -> { class { refines Object } instance { behavior  + -> [ :other | 4 ] } }

  main -> { expression [ | scales |
    scales := { Scale new. Scale new }.
    scales first weight: Feather new.
    scales do: [ :scale | scale weight: 1.5. (scale weight + 2.5 = 4.0) printNl ] "=> true"
    "=> true"
  ] value }
}
