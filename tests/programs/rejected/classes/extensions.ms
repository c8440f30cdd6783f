{ module 'Earlier'
  { use 'Kernel' }
  { extend Object instance { behavior  isOdd -> [ false ] } }
}
{ module 'Main'
  { use 'Kernel' }
  { use 'Earlier' }
  { extend Float instance { behavior  isOdd -> [ true ] } }  "error: Float already isOdd 'Earlier'"
  { extend Array instance { behavior  size -> [ 0 ] } }  "error: Array already size only add"
  { extend Integer instance { behavior  printOn: -> [ :stream | ] } }  "error: Integer already printOn:"
  { extend Integer instance { behavior  { tag tag: } -> variable } }  "error: Integer no state immediate"
  { extend Array instance { behavior  { n n: | x: x:put: } -> binary } }  "error: Array indexed state"
}
