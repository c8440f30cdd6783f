"A handler that resumes a failed check supplies the answer, which can be of any class."
{ module 'ResumedChecks'
  { use 'Standard' }

  Gap -> { class { refines Object } instance { behavior  missing -> abstract } }

  try -> { expression [ :action |
    ([ action on: Error do: [ :e | e resumeUnchecked: 'resumed' ] ] on: Error do: [ #failed ]) printNl ] }

  main -> { expression [
    try value: [ (#(1) at: 1) size ].                  "=> 7"
    try value: [ ((Array new: 1) at: 4611686018427387904 - 1) size ].  "=> 7"
    try value: [ (1 // 0) size ].                      "=> 7"
    try value: [ (1.5 + nil) size ].                   "=> 7"
    try value: [ Gap new missing size ].               "=> 7"
    try value: [ ([ :x | 1 ] value) size ].            "=> 7"
    try value: [ Integer new size ].                   "=> 7"
    try value: [ (nil ifTrue: [ 1 ]) size ].           "=> 7"
    try value: [ (nil to: 2 do: [ :k | ]) size ].      "=> 7"
    try value: [ [ nil ] whileTrue: [ 1 ] ].           "=> nil"
  ] value }
}
