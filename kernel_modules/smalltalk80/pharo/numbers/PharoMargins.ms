"The space around a rectangle."
{ module 'PharoMargins'
  { use 'Standard' }

  "A width for each of four sides. A number, a Point or a Rectangle can stand for one."
  Margin -> {
    class { refines Object }
    instance { behavior
      { top top: (private) } -> variable
      { left left: (private) } -> variable
      { bottom bottom: (private) } -> variable
      { right right: (private) } -> variable
      setTop:left:bottom:right: -> [ :top :left :bottom :right |
        self top: top; left: left; bottom: bottom; right: right; yourself ]
      fromNumber: -> [ :width | self fromPoint: width asPoint ]
      fromPoint: -> [ :point | self fromRectangle: point asRectangle ]
      fromRectangle: -> [ :box |
        self setTop: box top left: box left bottom: box bottom right: box right ]

      asMargin -> [ self ]
      width -> [ self left + self right ]
      height -> [ self top + self bottom ]
      isZero -> [ self before isZero and: [ self behind isZero ] ]
      expandRectangle: -> [ :box | box origin - self before corner: box corner + self behind ]
      insetRectangle: -> [ :box |
        box origin + self before corner: (box corner - self behind max: box origin + self before) ]
      extendRectangle: -> [ :box | box origin corner: box corner + self before + self behind ]
      before (private) -> [ self left @ self top ]
      behind (private) -> [ self right @ self bottom ]

      printOn: -> [ :stream |
        super printOn: stream.
        stream nextPutAll: ' top: '; print: self top; nextPutAll: ' left: '; print: self left.
        stream
          nextPutAll: ' bottom: ';
          print: self bottom;
          nextPutAll: ' right: ';
          print: self right.
        self ]
    }
    class { behavior
      new -> [ super new fromNumber: 0 ]
      fromNumber: -> [ :width | self new fromNumber: width ]
      fromPoint: -> [ :point | self new fromPoint: point ]
      fromRectangle: -> [ :box | self new fromRectangle: box ]
      top:left:bottom:right: -> [ :top :left :bottom :right |
        self new setTop: top left: left bottom: bottom right: right ]
      left:right:top:bottom: -> [ :left :right :top :bottom |
        self top: top left: left bottom: bottom right: right ]
      left:top:right:bottom: -> [ :left :top :right :bottom |
        self top: top left: left bottom: bottom right: right ]
    }
  }

  { extend Number instance { behavior  asMargin -> [ Margin fromNumber: self ] } }
  { extend Point instance { behavior  asMargin -> [ Margin fromPoint: self ] } }
  { extend Rectangle instance { behavior
    asMargin -> [ Margin fromRectangle: self ]
    expandBy: -> [ :margin | margin asMargin expandRectangle: self ]
    insetBy: -> [ :margin | margin asMargin insetRectangle: self ]
    extendBy: -> [ :margin | margin asMargin extendRectangle: self ]
  } }
}
