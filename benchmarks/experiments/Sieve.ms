"The sieve of Eratosthenes. Python loads this module, and CountPrimes.ms makes it a program."
{ module 'Sieve'
  { use 'Standard' }

  Sieve -> {
    class { refines Object }
    class { behavior
      primesBelow: -> [ :limit | | isPrime count |
        isPrime := Array new: limit withAll: true.
        count := 0.
        2 to: limit - 1 do: [ :number |
          (isPrime at: number) ifTrue: [
            count := count + 1.
            number * number to: limit - 1 by: number do: [ :multiple |
              isPrime at: multiple put: false ] ] ].
        count ]
    }
  }
}
