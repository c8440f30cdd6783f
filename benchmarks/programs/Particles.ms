"Small immutable objects that are kept: moves particles on springs for `size` steps, and at each
gives every one a new position and a new velocity."
{ module 'Particles'
  { use 'Standard' }
  { use 'Support' }

  Vector -> {
    class { refines Object }
    instance { behavior
      { x x: (private) } -> variable
      { y y: (private) } -> variable

      + -> [ :other | Vector x: self x + other x y: self y + other y ]
      * -> [ :factor | Vector x: self x * factor y: self y * factor ]
      dot: -> [ :other | (self x * other x) + (self y * other y) ]
    }
    class { behavior
      x:y: -> [ :x :y | self new x: x; y: y; yourself ]
      from: -> [ :dice |
        self x: (dice below: 200) / 10.0 - 10.0 y: (dice below: 200) / 10.0 - 10.0 ]
    }
  }

  Particle -> {
    class { refines Object }
    instance { behavior
      { position position: } -> variable
      { velocity velocity: } -> variable

      advanceBy: -> [ :time | | stiffness |
        stiffness := 1.0 + (0.01 * (self position dot: self position)).
        self velocity: self velocity + (self position * (stiffness * time) negated).
        self position: self position + (self velocity * time) ]
    }
  }

  main -> { expression [ | dice particles checksum |
    dice := Dice new.
    particles := (1 to: 1000) collect: [ :each |
      Particle new position: (Vector from: dice); velocity: (Vector from: dice); yourself ].
    problemSize timesRepeat: [ particles do: [ :each | each advanceBy: 0.01 ] ].
    checksum := Checksum new.
    particles do: [ :each | checksum add: ((each position dot: each position) * 1000.0) truncated ].
    checksum printNl
  ] value }
}
