"One run reports every faulty statement."
{ module 'Main'
  main -> { expression [ | a |
    a := .                                             "error: expected an expression after :="
    3 := 4.                                            "error: only a temporary"
    a; foo.                                            "error: cascade must follow a message"
    a foo; .                                           "error: expected a message after ;"
    a foo 3.                                           "error: found 3 period"
    (a. a).                                            "error: parentheses hold one expression"
    a + ] value }                                      "error: expected an expression after +"
}
