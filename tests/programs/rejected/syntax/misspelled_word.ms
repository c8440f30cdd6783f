{ module 'Main'
  Thing -> { class instance { behavoir } }             "error: behavoir did you mean behavior?"
}
