"An override on one side of a diamond is a conflict, on either side of the class."
{ module 'Main'
  Top -> { class instance { behavior  a -> [ ] } class { behavior  b -> [ ] } }
  Left -> { class { refines Top } instance { behavior  a -> [ ] } }
  Middle -> { class { refines Top } }
  Right -> { class { refines Top } class { behavior  b -> undefined } }
  One -> { class { refines Left Middle } }  "error: conflicting Left>>a Top>>a alias Left a"
  Two -> { class { refines Middle Right } }            "error: Two class conflicting b"
  Three -> {
    class { refines Left Middle }
    instance { behavior  a -> [ super a ] }            "error: super a ambiguous alias"
  }
}
