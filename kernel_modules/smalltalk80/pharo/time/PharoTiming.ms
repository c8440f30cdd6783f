"Measuring how long something takes, and limiting it."
{ module 'PharoTiming'
  { use 'Standard' }
  { use 'PharoTimespans' }
  Semaphore (private) -> { from 'PharoCoreNames' }

  "Adds up the stretches of time in which it is active."
  Stopwatch -> {
    class { refines Object }
    instance { behavior
      { _timespans _timespans: } -> variable
      { _state _state: } -> variable
      timespans -> [ self _timespans ifNil: [ self _timespans: OrderedCollection new ] ]
      state -> [ self _state ifNil: [ #suspended ] ]
      state: -> [ :state | self _state: state. self ]
      isActive -> [ self state == #active ]
      isSuspended -> [ self state == #suspended ]

      activate -> [
        self isSuspended ifTrue: [ self timespans add: Timespan current ].
        self state: #active ]
      suspend -> [ self catchUp; state: #suspended ]
      reActivate -> [ self suspend; activate ]
      reset -> [ self suspend; _timespans: nil; yourself ]

      start -> [ self timespans first start ]
      end -> [ self timespans last next ]
      duration -> [
        self catchUp.
        self timespans inject: Duration zero into: [ :total :each | total + each duration ] ]
      catchUp (private) -> [
        self isActive
          ifTrue: [ self timespans last duration: DateAndTime now - self timespans last ] ]
      printOn: -> [ :stream |
        super printOn: stream.
        stream nextPut: $(; nextPutAll: self state; nextPut: $:; print: self duration; nextPut: $).
        self ]
    }
  }

  "A block has used up the time that it was given."
  TimedOut -> { class { refines Notification } }

  "When a block's time is up. No timer interrupts a program, so this is noticed where it waits."
  Deadline (private) -> {
    class { refines Object }
    instance { behavior
      { clockValue (private) clockValue: (private) } -> variable
      timeLeft -> [ (self clockValue - Time nanosecondClockValue max: 0) nanoSeconds ]
      during: -> [ :block | | outer |
        outer := Deadline nearest.
        (outer isNil or: [ self clockValue < outer clockValue ]) ifTrue: [ Deadline nearest: self ].
        block ensure: [ Deadline nearest: outer ] ]
    }
    class { behavior
      { nearest nearest: (private) } -> variable
      after: -> [ :duration |
        self new clockValue: Time nanosecondClockValue + duration asNanoSeconds; yourself ]
    }
  }

  { extend Duration instance { behavior
    wait_ -> [ | deadline |
      deadline := Deadline nearest ifNil: [ ^self wait ].
      self < deadline timeLeft ifTrue: [ ^self wait ].
      deadline timeLeft wait.
      TimedOut new tag: deadline; signal.
      self ]
  } }
  { extend Semaphore instance { behavior  wait_ -> [ self wait ] } }

  { extend Closure instance { behavior
    durationToRun -> [ self timeToRun ]
    millisecondsToRun -> [ self timeToRun asMilliSeconds ]
    microsecondsToRun -> [ self timeToRun asMicroseconds ]
    valueWithinMilliseconds:onTimeout: -> [ :limit :action |
      self valueWithin: limit milliSeconds onTimeout: action ]
    valueWithin:onTimeout: -> [ :limit :action | | deadline |
      limit > Duration zero ifFalse: [ ^action value ].
      deadline := Deadline after: limit.
      [ ^deadline during: self ] on: TimedOut do: [ :timeout |
        timeout tag == deadline ifFalse: [ timeout pass ] ].
      action value ]
  } }
}
