{ module 'Main'
  Thing -> { class instance { behavior
    a:a:a:a:a:a:a:a:a:a:a:a:a:a:a:a:a: -> abstract  "error: method at most 16"
  } }
  block -> { expression
    [ :a :b :c :d :e :f :g :h :i :j :k :l :m :n :o :p :q | ] }  "error: block at most 16"
  send -> { expression
    0 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 a:1 }  "error: at most 16"
}
