{ module 'Main'
  number -> { expression 1 }
  Base -> { class }
  A -> { class { refines number } }                    "error: number not a class"
  B -> { class { refines Base Base } }                 "error: B refines Base twice"
  C -> { class { refines C } }                         "error: circular C refines C"
  { extend number instance { behavior  a -> [ ] } }    "error: number not a class"
}
