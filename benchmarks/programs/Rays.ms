"Small immutable objects: traces a picture of shiny spheres, `size` pixels square."
{ module 'Rays'
  { use 'Standard' }
  { use 'Support' }

  Vector -> {
    class { refines Object }
    instance { behavior
      { x x: (private) } -> variable
      { y y: (private) } -> variable
      { z z: (private) } -> variable

      + -> [ :other | Vector x: self x + other x y: self y + other y z: self z + other z ]
      - -> [ :other | Vector x: self x - other x y: self y - other y z: self z - other z ]
      * -> [ :factor | Vector x: self x * factor y: self y * factor z: self z * factor ]
      dot: -> [ :other | (self x * other x) + (self y * other y) + (self z * other z) ]
      normalized -> [ self * (1.0 / (self dot: self) sqrt) ]
    }
    class { behavior
      x:y:z: -> [ :x :y :z | self new x: x; y: y; z: z; yourself ]
    }
  }

  Ray -> {
    class { refines Object }
    instance { behavior
      { origin origin: (private) } -> variable
      { direction direction: (private) } -> variable

      at: -> [ :distance | self origin + (self direction * distance) ]
    }
    class { behavior
      from:along: -> [ :origin :direction |
        self new origin: origin; direction: direction; yourself ]
    }
  }

  Sphere -> {
    class { refines Object }
    instance { behavior
      { center center: } -> variable
      { radius radius: } -> variable

      distanceAlong: -> [ :ray | | offset middle square distance |
        "Or nil if the ray misses."
        offset := self center - ray origin.
        middle := offset dot: ray direction.
        square := middle squared - (offset dot: offset) + self radius squared.
        square < 0.0 ifTrue: [ ^nil ].
        distance := middle - square sqrt.
        distance > 0.0001 ifTrue: [ distance ] ifFalse: [ nil ] ]
      normalAt: -> [ :point | (point - self center) normalized ]
    }
  }

  Scene -> {
    class { refines Object }
    instance { behavior
      { spheres spheres: } -> variable
      { light light: } -> variable

      brightnessAlong:bounces: -> [ :ray :bounces | | nearest limit point normal own reflected |
        limit := 1.0e9.
        self spheres do: [ :sphere |
          (sphere distanceAlong: ray) ifNotNil: [ :distance |
            distance < limit ifTrue: [ limit := distance. nearest := sphere ] ] ].
        nearest ifNil: [ ^0.1 ].
        point := ray at: limit.
        normal := nearest normalAt: point.
        own := (self isShaded: point)
          ifTrue: [ 0.0 ]
          ifFalse: [ (normal dot: self light) max: 0.0 ].
        bounces = 0 ifTrue: [ ^own ].
        reflected := Ray
          from: point along: ray direction - (normal * (2.0 * (normal dot: ray direction))).
        0.6 * own + (0.4 * (self brightnessAlong: reflected bounces: bounces - 1)) ]
      isShaded: -> [ :point | | ray |
        ray := Ray from: point along: self light.
        self spheres anySatisfy: [ :sphere | (sphere distanceAlong: ray) notNil ] ]
    }
  }

  main -> { expression [ | dice scene eye checksum |
    dice := Dice new.
    scene := Scene new.
    scene light: (Vector x: 1.0 y: 2.0 z: -2.0) normalized.
    scene spheres: ((1 to: 20) collect: [ :each |
      Sphere new
        center: (Vector
          x: (dice below: 100) / 10.0 - 5.0
          y: (dice below: 100) / 10.0 - 5.0
          z: (dice below: 60) / 10.0 + 8.0);
        radius: (dice below: 10) / 10.0 + 0.7;
        yourself ]).
    eye := Vector x: 0.0 y: 0.0 z: 0.0.
    checksum := Checksum new.
    0 to: problemSize - 1 do: [ :row |
      0 to: problemSize - 1 do: [ :column | | pixel ray |
        pixel := Vector
          x: column asFloat / problemSize - 0.5 y: row asFloat / problemSize - 0.5 z: 1.0.
        ray := Ray from: eye along: pixel normalized.
        checksum add: ((scene brightnessAlong: ray bounces: 3) * 255.0) truncated ] ].
    checksum printNl
  ] value }
}
