"Reads a text file whole, and prints how many characters it has."
{ module 'Contents'
  { use 'Standard' }

  main -> { expression Smalltalk arguments first asFileReference contents size printNl }
}
