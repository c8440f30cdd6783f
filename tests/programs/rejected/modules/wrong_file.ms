{ module 'Main'
  { use 'same_name' }  "error: does not hold a module 'same_name' it holds 'Main'"
}
