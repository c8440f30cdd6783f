"An unhandled error ends the program at once: cleanups do not run."
{ module 'Main'
  main -> { expression [
    'before' displayNl.                                "=> before"
    [ nil error: 'boom' ]                              "fails: Error boom"
      ensure: [ 'cleanup' displayNl ] ] value }
}
