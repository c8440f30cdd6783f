"The names that SOM code can use."
{ module 'SimpleObjectMachine'
  { use 'Smalltalk80' (public) }
}
