"Prints how many primes are below its argument."
{ module 'CountPrimes'
  { use 'Standard' }
  { use 'Sieve' }

  main -> { expression (Sieve primesBelow: Smalltalk arguments first asInteger) printNl }
}
