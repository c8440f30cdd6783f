{ module 'Main'
  Base -> { class instance { behavior  alpha -> [ ]  secret (private) -> [ ] } }
  Heir -> {
    class { refines Base }
    instance { behavior
      a -> alias Base alfa                             "error: Base no method alfa"
      b: -> alias Base alpha  "error: b: alpha different numbers of arguments"
      c -> alias Base secret                           "error: Base no method secret"
      d -> alias Heir a  "error: Heir not an immediate superclass refines Base"
    }
    class { behavior  e -> alias Base alpha }          "error: Base class no method alpha"
  }
}
