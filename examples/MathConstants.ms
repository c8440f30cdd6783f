"The constants that Numbers.ms uses."
{ module 'MathConstants'
  pi -> { expression 3.141592653589793 }
  e -> { expression 2.718281828459045 }
}
